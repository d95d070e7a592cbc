"""Svensson's curve by QuantLib, on the kit's cash flows and weights, as the best of up to six starts."""
import QuantLib as ql

from harness import best_time, report, task

bonds, today = task["bonds"], ql.Date(1, 1, 2000)
ql.Settings.instance().evaluationDate = today
HUMP_TIMES = [(0.5, 5), (1, 10), (2, 5), (2, 20), (5, 15), (10, 2)][:task["settings"]["starts"]]


def helper(bond):
    leg = [ql.SimpleCashFlow(amount, today + day) for day, amount in zip(bond["days"], bond["amounts"])]
    instrument = ql.Bond(0, ql.NullCalendar(), 100.0, leg[-1].date(), today, leg)
    return ql.BondHelper(ql.QuoteHandle(ql.SimpleQuote(bond["dirty_price"])), instrument, ql.BondPrice.Dirty)


helpers, method = [helper(bond) for bond in bonds], ql.SvenssonFitting(ql.Array([1 / bond["modified_duration"] for bond in bonds]))


def curve(guess, evaluations=10_000):
    return ql.FittedBondDiscountCurve(today, helpers, ql.Actual365Fixed(), method, 1e-10, evaluations, ql.Array(guess))


def objective(fitted):
    def error(bond):
        return bond["dirty_price"] - sum(amount * fitted.discount(today + day) for day, amount in zip(bond["days"], bond["amounts"]))
    return sum((error(bond) / bond["modified_duration"]) ** 2 for bond in bonds)


def fit():
    short, long = bonds[0]["yield"], bonds[-1]["yield"]
    return min((curve([long, short - long, 0, 0, 1 / first, 1 / second]) for first, second in HUMP_TIMES), key=lambda fitted: fitted.fitResults().minimumCostValue())


seconds, best = best_time(fit)
report("seconds", seconds)
report("objective", objective(best))

# With no evaluations allowed, QuantLib takes the guess as the curve.
*betas, first_time, second_time = task["fitted"].values()
report("objective_of_fitted", objective(curve([*betas, 1 / first_time, 1 / second_time], evaluations=0)))
