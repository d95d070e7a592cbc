"""The Miller-Yip spline by SciPy's bounded least squares, from the kit's starting points."""
import numpy as np
from scipy.optimize import least_squares

from harness import best_time, report, task

settings, bonds = task["settings"], task["bonds"]
GAP, T4, LONG_TERM_RATE = settings["knot_gap"], settings["reversion_term"], settings["long_term_rate"]
ROOM = settings["longest_term"] - 3 * GAP

# Bonds share coupon dates, so each date is discounted once.
days = np.unique(np.concatenate([bond["days"] for bond in bonds]))
terms, flows = days / 365, np.zeros((len(days), len(bonds)))
for column, bond in enumerate(bonds):
    flows[np.searchsorted(days, bond["days"]), column] = np.array(bond["amounts"]) / bond["modified_duration"]
prices = np.array([bond["dirty_price"] / bond["modified_duration"] for bond in bonds])
powers = np.array([terms, terms ** 2 / 2, terms ** 4 / 4])


def boxed(a, b, d, *knots):
    """Each knot as a share of the room left by those before it, which turns the knots' constraints into bounds."""
    used = np.array(knots) - GAP * np.arange(1, 4)
    before = np.array([0, *used[:2]])
    return np.array([a, b, d, *np.clip((used - before) / np.maximum(ROOM - before, 1e-12), 0, 1)])


def residuals(points):
    """A row of weighted price errors for each row of parameters."""
    a, b, d = points[:, :3].T
    knots = ROOM * (1 - np.cumprod(1 - points[:, 3:], axis=1)) + GAP * np.arange(1, 4)
    constraints = np.stack([np.ones_like(knots), knots, (T4 - knots) ** 3], axis=1)
    coefficients = np.linalg.solve(constraints, np.stack([-d, 0 * d, LONG_TERM_RATE - a - b * T4 - d * T4 ** 3], axis=1)[..., None])
    beyond = np.maximum(terms - knots[..., None], 0) ** 2
    return prices - np.exp(-points[:, :3] @ powers - (coefficients * beyond * beyond).sum(axis=1) / 4) @ flows


def jacobian(x):
    """All six derivatives in one call, by complex steps, which are exact to rounding."""
    return residuals(x + 1e-30j * np.eye(6)).imag.T * 1e30


def fit():
    bounds = [-np.inf] * 3 + [0] * 3, [np.inf] * 3 + [1] * 3
    return min(2 * least_squares(lambda x: residuals(x[None])[0], boxed(*start), jacobian, bounds, x_scale="jac").cost for start in settings["starts"])


seconds, objective = best_time(fit)
report("seconds", seconds)
report("objective", objective)
report("objective_of_fitted", (residuals(boxed(*list(task["fitted"].values())[:6])[None]) ** 2).sum())
