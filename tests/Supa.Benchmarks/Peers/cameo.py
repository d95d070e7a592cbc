"""Treasury's cameo in the Butt-Deng economy, vectorised in NumPy: a single home owner under the 2010-11 pension, tax and super rules."""
import numpy as np

from cascade import bonds, inflation, p, shares
from harness import report, task, time_numpy

member, weights = task["member"], task["weights"]


def economy(draws):
    """Each year's growth of prices and wages, and the fund's return."""
    prices = smoothed = p.inflation_mean
    long = p.long_rate_on_inflation * prices + p.long_rate_intercept
    spread, lags = p.log_spread_mean, (0, 0, 0)
    short, share_state = long * np.exp(-spread), (p.log_dividend_yield_mean, np.log1p(np.exp(p.log_dividend_yield_mean)), 0, 0)
    for z in draws:
        prices, wages = inflation(prices, z)
        deviation = p.long_rate_first_lag * lags[0] + p.long_rate_second_lag * lags[1] + p.long_rate_third_lag * lags[2] + p.long_rate_volatility * z[2]
        lags, last_long, last_short = (deviation, *lags[:2]), long, short
        smoothed = smoothed + p.inflation_smoothing * (prices - smoothed)
        spread = p.log_spread_mean + p.log_spread_persistence * (spread - p.log_spread_mean) + p.log_spread_volatility * z[3]
        long = np.maximum(p.long_rate_on_inflation * smoothed + p.long_rate_intercept + deviation, 0.001)
        short = long * np.exp(-spread)
        home_bonds, foreign_bonds, cash = bonds(long, last_long, short, last_short, z)
        home_shares, foreign_shares, share_state = shares(prices, share_state, z)
        yield np.exp(prices), np.exp(wages), (
            weights["australian_shares"] * home_shares + weights["international_shares"] * np.exp(foreign_shares) + weights["australian_bonds"] * np.exp(home_bonds)
            + weights["international_bonds"] * np.exp(foreign_bonds) + weights["cash"] * np.exp(cash) - (1 + member["fee"]))


class Rules:
    """One year's amounts, indexed on each path when first read."""

    def __init__(self, table, prices, wages):
        self.table, self.levels = table, (1.0, prices, wages)

    def __getattr__(self, name):
        rule = self.table[name]
        value = rule["values"][0] * self.levels[rule["level"]] if rule["values"][0] else 0.0
        setattr(self, name, value)
        return value

    def banded(self, income, thresholds, rates):
        scale, steps = self.levels[self.table[thresholds]["level"]], np.diff(self.table[rates]["values"], prepend=0)
        return sum(step * positive(income - start * scale) for start, step in zip(self.table[thresholds]["values"], steps))


def positive(x):
    return np.maximum(x, 0)


def age_pension(rules, assets, income):
    most = 26 * (rules.basic_rate_single + rules.pension_supplement_single)
    by_income = rules.income_taper * positive(income - 26 * rules.income_free_area_single)
    by_assets = np.floor(positive(assets - rules.assets_owner_single) / 250) * (6.5 * rules.assets_taper)
    tested = most - np.maximum(by_income, by_assets)
    return np.where(tested > 1e-6, np.maximum(tested, 26 * rules.minimum_supplement_single), 0)


def income_tax(rules, income, year, working):
    offsets, levy_from = positive(rules.low_income_offset - rules.banded(income, "low_income_offset_thresholds", "low_income_offset_tapers")), rules.medicare_threshold
    if year["is_pension_age"]:
        seniors = positive(rules.seniors_offset_single - rules.seniors_offset_taper * positive(income - rules.seniors_offset_threshold_single))
        offsets, levy_from = offsets + seniors, np.where(seniors > 0, rules.medicare_senior_threshold, levy_from)
    if working and year["age"] >= rules.worker_offset_age:
        offsets = offsets + positive(rules.worker_offset - rules.worker_offset_taper * positive(income - rules.worker_offset_threshold))
    levy = np.minimum(rules.medicare_rate * income, rules.medicare_phase_in * positive(income - levy_from))
    return positive(rules.banded(income, "tax_thresholds", "tax_rates") - offsets) + levy


def cameo(draws, paths):
    """The real balance at retirement; then total spending, total pension, the replacement rate and the bequest, deflated by prices and by wages."""
    levels, balance, spent, received, years_retired = np.ones((2, paths)), 0.0, 0.0, 0.0, 0
    guarantee = [year["contribution_rate"] for year in task["years"]]
    for year, table, next_guarantee, (price_growth, wage_growth, gross) in zip(task["years"], task["rules"], guarantee[1:] + guarantee[-1:], economy(draws)):
        rules, growth = Rules(table, *levels), positive(1 + gross * (1 - year["earnings_tax"]))
        half_year = np.sqrt(growth)
        if year["age"] < member["retirement_age"]:
            salary = member["salary"] * levels[1]
            employer = year["contribution_rate"] * np.minimum(salary, rules.maximum_contribution_base)
            tax = year["contributions_tax"] * employer
            flow = employer - tax + np.where(salary <= rules.low_income_contribution_limit, np.minimum(tax, rules.low_income_contribution), 0)
            # No result depends on the tax of earlier working years.
            if year["age"] == member["retirement_age"] - 1:
                final_income = (salary - income_tax(rules, salary, year, working=True)) / levels
        else:
            if years_retired == 0:
                at_retirement, deduction = balance / levels[0], balance / member["deduction_years"]
            payment = balance * np.minimum(half_year, year["least_drawdown"])
            pension = age_pension(rules, balance, positive(payment - deduction))
            taxable = positive(pension - 26 * (rules.pension_supplement_single - rules.taxable_supplement_single))
            pension = np.where(pension > 0, pension, rules.seniors_supplement_single)
            spent = spent + (payment + pension - income_tax(rules, taxable, year, working=False)) / levels
            received, flow, years_retired = received + pension / levels, -payment, years_retired + 1
        balance = positive(balance * growth + flow * half_year)
        levels[0] *= price_growth
        levels[1] *= wage_growth * ((1 + year["contribution_rate"]) / (1 + next_guarantee))
    totals = spent, received, spent / years_retired / final_income, balance / levels
    return np.array([at_retirement, *(total[deflator] for deflator in (0, 1) for total in totals)])


time_numpy(lambda random, paths: cameo((random.standard_normal((9, paths)) for _ in task["years"]), paths))
shared = np.array(task["draws"])
report("replayed", cameo(shared, shared.shape[2]))
