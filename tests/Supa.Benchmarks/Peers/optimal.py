"""The best drawdown and asset mix by value iteration, as it is usually done, tuned for Numba.

Balances are spaced as squares, so a place on the grid is a square root and needs no search. Certainty equivalents are
interpolated linearly. Life and the bequest are merged first, so each quadrature node costs one power. The best share
is found once for each amount saved, and savings never fall as the balance rises, so each one solved halves the scan
for the rest. The sizes are tried from the cheapest up, and the first that is accurate enough is timed.
"""
import itertools

import numba
import numpy as np

from harness import best_time, report, task

problem, rules, returns = task["problem"], task["rules"], task["returns"]
POWER = 1.0 - problem["risk_aversion"]
BETA, THRESHOLD = float(problem["discount_factor"]), float(problem["bequest_threshold"])
K = problem["bequest_phi"] / (1 - problem["bequest_phi"])
SAFE = 1 + returns["safe_rate"]
SCANNED_SHARES, PARABOLAS, GOLDEN_STEPS = 5, 2, 12
GOLDEN = (5**0.5 - 1) / 2

# The exponent is compiled in, so that a whole one becomes multiplications and square roots. The kit has no such short cut.
inline = numba.njit(fastmath=True, error_model="numpy", inline="always")
compiled = numba.njit(fastmath=True, error_model="numpy")
threaded = numba.njit(fastmath=True, error_model="numpy", parallel=task["threads"] > 1)


@inline
def utility(amount):
    return amount**POWER * (1 / POWER)


@inline
def amount_of(mean_utility):
    return (mean_utility * POWER) ** (1 / POWER)


@inline
def interpolate(balance, scale, intercepts, slopes):
    cell = min(int(np.sqrt(balance * scale)), len(slopes) - 1)
    return intercepts[cell] + slopes[cell] * balance


@compiled
def expected(saved, share, scale, intercepts, slopes, excess, weights):
    total = 0.0
    for node in range(len(weights)):
        total += weights[node] * utility(interpolate(saved * (SAFE + share * excess[node]), scale, intercepts, slopes))
    return total


@compiled
def best_share(saved, scale, intercepts, slopes, excess, weights):
    """A scan, and then parabolas through the best three so far."""
    step = 1 / (SCANNED_SHARES - 1)
    winner, best, below, above, last = 0, -1e300, 0.0, 0.0, 0.0
    for i in range(SCANNED_SHARES):
        value = expected(saved, i * step, scale, intercepts, slopes, excess, weights)
        if value > best:
            winner, best, below = i, value, last
        elif i == winner + 1:
            above = value
        last = value

    middle = winner * step
    left, right = middle - step, middle + step
    if winner == 0 or winner == SCANNED_SHARES - 1:
        inside = middle + (0.02 if winner == 0 else -0.02)
        value = expected(saved, inside, scale, intercepts, slopes, excess, weights)
        if value <= best:
            return middle, best
        if winner == 0:
            left, below = middle, best
        else:
            right, above = middle, best
        middle, best = inside, value

    for _ in range(PARABOLAS):
        near, far = (middle - left) * (best - above), (middle - right) * (best - below)
        if near == far:
            break
        share = middle - 0.5 * ((middle - left) * near - (middle - right) * far) / (near - far)
        value = expected(saved, share, scale, intercepts, slopes, excess, weights)
        if value > best:
            if share < middle:
                right, above = middle, best
            else:
                left, below = middle, best
            middle, best = share, value
        elif share < middle:
            left, below = share, value
        else:
            right, above = share, value
    return middle, best


@compiled
def scan(cash, most, first, last, grid, later):
    """The best amount on the grid, between two places, that the minimum drawdown allows."""
    winner, best = first, -1e300
    for place in range(first, last + 1):
        if grid[place] > most:
            break
        value = utility(cash - grid[place]) + later[place]
        if value > best:
            winner, best = place, value
    return winner


@compiled
def scan_all(cash, kept, grid, later):
    count = len(grid)
    winners = np.zeros(count, np.int64)
    stride = 1
    while stride < count:
        stride *= 2
    while stride > 1:
        stride //= 2
        for place in range(stride, count, 2 * stride):
            last = winners[place + stride] if place + stride < count else count - 1
            winners[place] = scan(cash[place], kept * grid[place], winners[place - stride], last, grid, later)
    return winners


@compiled
def polish(cash, most, winner, grid, years, scale, intercepts, slopes):
    """Golden section between the winner's neighbours, unless a bound is better than a point just inside it."""

    def value(saved):
        return utility(cash - saved) + years * utility(interpolate(saved, scale, intercepts, slopes))

    low, high = grid[max(winner - 1, 0)], min(grid[min(winner + 1, len(grid) - 1)], most)
    nudge = 1e-3 * (high - low)
    if high == most and value(high) >= value(high - nudge):
        return high, value(high)
    if low == 0 and value(low) >= value(nudge):
        return low, value(low)

    left, right = high - GOLDEN * (high - low), low + GOLDEN * (high - low)
    at_left, at_right = value(left), value(right)
    for _ in range(GOLDEN_STEPS):
        if at_left > at_right:
            high, right, at_right = right, left, at_left
            left = high - GOLDEN * (high - low)
            at_left = value(left)
        else:
            low, left, at_left = left, right, at_right
            right = low + GOLDEN * (high - low)
            at_right = value(right)
    return (left, at_left) if at_left > at_right else (right, at_right)


@compiled
def lines(grid, values):
    intercepts, slopes = np.empty(len(grid) - 1), np.empty(len(grid) - 1)
    for cell in range(len(slopes)):
        slopes[cell] = (values[cell + 1] - values[cell]) / (grid[cell + 1] - grid[cell])
        intercepts[cell] = values[cell] - slopes[cell] * grid[cell]
    return intercepts, slopes


@threaded
def solve(grid, cash, bequest, survival, kept, excess, weights, asked_year, asked, asked_cash, answers):
    count = len(grid)
    scale = (count - 1) ** 2 / grid[-1]
    ending, worth, later = np.empty(count), np.empty(count), np.empty(count)
    years = K
    for place in range(count):
        ending[place] = amount_of(bequest[place])

    for year in range(len(survival) - 1, -1, -1):
        discounted = BETA * years
        intercepts, slopes = lines(grid, ending)
        for i in numba.prange(count):
            # Alternate ends, since high balances cost more than low ones.
            place = np.int64(i) // 2 if i % 2 == 0 else count - 1 - np.int64(i) // 2
            mean = best_share(grid[place], scale, intercepts, slopes, excess, weights)[1]
            worth[place], later[place] = amount_of(mean), discounted * mean

        worth_intercepts, worth_slopes = lines(grid, worth)
        for row in range(len(asked)):
            if asked_year[row] == year:
                most = kept[year] * asked[row]
                winner = scan(asked_cash[row], most, 0, count - 1, grid, later)
                saved, value = polish(asked_cash[row], most, winner, grid, discounted, scale, worth_intercepts, worth_slopes)
                answers[row, 0] = amount_of(value / (1 + discounted))
                answers[row, 1] = asked_cash[row] - saved
                answers[row, 2] = best_share(saved, scale, intercepts, slopes, excess, weights)[0]

        lives = survival[year - 1]
        years = lives * (1 + discounted) + (1 - lives) * K
        winners = scan_all(cash, kept[year], grid, later)
        for place in numba.prange(count if year > 0 else 0):
            most = kept[year] * grid[place]
            value = polish(cash[place], most, winners[place], grid, discounted, scale, worth_intercepts, worth_slopes)[1]
            ending[place] = amount_of((lives * value + (1 - lives) * K * bequest[place]) / years)


def cash_with(balance):
    lower = np.minimum(balance, rules["deeming_threshold"])
    deemed = rules["deeming_lower_rate"] * lower + rules["deeming_upper_rate"] * (balance - lower)
    cut = np.maximum(rules["assets_taper"] * (balance - rules["assets_threshold"]), rules["income_taper"] * (deemed - rules["income_free_area"]))
    return balance + np.clip(rules["maximum_pension"] - cut, 0, rules["maximum_pension"])


survival, kept = np.array(task["survival"], float), 1 - np.array(task["minimum"], float)
asked_year, asked = np.array(task["years"]), np.array(task["balances"], float)
right = np.array(task["right"])


def run(balances, nodes):
    grid = 3 * asked.max() * np.linspace(0, 1, balances) ** 2
    z = np.linspace(-5, 5, nodes)
    weights = np.exp(-z * z / 2)
    excess = np.exp(returns["growth_log_mean"] + returns["growth_log_sd"] * z) - SAFE
    bequest = (THRESHOLD + grid / K) ** POWER / POWER
    answers = np.empty((len(asked), 3))
    solve(grid, cash_with(grid), bequest, survival, kept, excess, weights / weights.sum(), asked_year, asked, cash_with(asked), answers)
    return answers


def errors(answers):
    return np.append(np.abs(answers[:, :2] / right[:, :2] - 1).max(axis=0), np.abs(answers[:, 2] - right[:, 2]).max())


# A node costs about as much as a tenth of the rest of a balance's work.
sizes = sorted(itertools.product(task["grid_sizes"], task["node_counts"]), key=lambda size: size[0] * (size[1] + 10))
for name, limits in task["limits"].items():
    size = next((size for size in sizes if (errors(run(*size)) <= limits).all()), sizes[-1])
    times = []
    for threads in sorted({1, task["threads"]}):
        numba.set_num_threads(threads)
        seconds, answers = best_time(lambda: run(*size))
        times.append(seconds)
    report(f"{name}_size", size)
    report(f"{name}_errors", errors(answers))
    report(f"{name}_seconds", min(times), times[0])
