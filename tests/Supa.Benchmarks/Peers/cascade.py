"""The Wilkie cascade that SUPA and Butt-Deng share. Each function takes arrays of paths under NumPy, or one path under Numba."""
from collections import namedtuple

import numpy as np

from harness import task

p = namedtuple("Parameters", task["economy"])(*map(float, task["economy"].values()))


def inflation(last, z):
    prices = p.inflation_mean + p.inflation_persistence * (last - p.inflation_mean) + p.inflation_volatility * z[0]
    return prices, p.wage_intercept + p.wage_on_inflation * last + p.wage_volatility * z[1]


def bonds(long, last_long, short, last_short, z):
    """The log returns of Australian bonds, international bonds and cash."""
    home = (p.bond_on_long_rate * long + p.bond_on_last_long_rate * last_long + p.bond_on_short_rate * short
            + p.bond_on_last_short_rate * last_short + p.bond_volatility * z[7])
    abroad = (p.international_bond_intercept + p.international_bond_beta * home
              + p.international_bond_on_inflation_shock * p.inflation_volatility * z[0] + p.international_bond_volatility * z[8])
    return home, abroad, 0.5 * (short + last_short)


def shares(prices, state, z):
    """One plus the return of Australian shares, the log return of international shares, and the new state."""
    log_yield, last_ratio, last_yield_shock, last_dividend_shock = state
    yield_shock, dividend_shock = p.dividend_yield_volatility * z[4], p.dividend_volatility * z[5]
    log_yield = p.log_dividend_yield_mean + p.dividend_yield_persistence * (log_yield - p.log_dividend_yield_mean) + yield_shock
    dividends = (prices + p.real_dividend_growth + p.dividend_on_yield_shock * yield_shock + p.dividend_on_last_yield_shock * last_yield_shock
                 + dividend_shock + p.dividend_on_last_shock * last_dividend_shock)
    ratio = np.log(1 + np.exp(log_yield))
    growth = np.exp(dividends) * last_ratio / ratio
    home = growth * (1 + ratio * np.sqrt(growth))
    abroad = p.international_share_intercept + p.international_share_beta * np.log(home) + p.international_share_volatility * z[6]
    return home, abroad, (log_yield, ratio, yield_shock, dividend_shock)
