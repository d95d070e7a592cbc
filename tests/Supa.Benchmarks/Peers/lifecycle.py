"""The SUPA case study, with Lee-Carter mortality: vectorised in NumPy, and path by path in parallel Numba."""
from concurrent.futures import ThreadPoolExecutor

import numba
import numpy as np
from numba.extending import register_jitable

from cascade import bonds, inflation, p, shares
from harness import best_time, generators, means, report, task, time_numpy

AGE, RETIREMENT_AGE, SALARY, WITHDRAWAL = (task["member"][key] for key in ("age", "retirement_age", "salary", "withdrawal"))
GUARANTEE, LOG_HAZARD, RESPONSE = (np.array(task[key]) for key in ("guarantee", "log_hazard", "hazard_response"))
YEARS, WORKING_YEARS, YEARS_WALKED = len(GUARANTEE), RETIREMENT_AGE - AGE, task["years_walked"]
BATCH = 50
start = {key: float(value) for key, value in task["start"].items()}
START = (start["price_inflation"], start["long_rate"], start["short_rate"],
         (np.log(start["dividend_yield"]), np.log1p(start["dividend_yield"]), start["yield_shock"], start["dividend_shock"]))


def advance(state, z):
    """The new state, the year's price and wage inflation, and one plus the fund's return."""
    last, last_long, last_short, share_state = state
    prices, wages = inflation(last, z)
    real_long, real_short = last_long - last, last_short - last
    long = prices + real_long + p.long_rate_reversion * (p.real_long_rate_mean - real_long) + p.long_rate_volatility * z[2]
    short = prices + real_short + p.short_rate_reversion * (real_long - real_short) + p.short_rate_volatility * z[3]
    home_bonds, foreign_bonds, cash = bonds(long, last_long, short, last_short, z)
    home_shares, foreign_shares, share_state = shares(prices, share_state, z)
    growth = 0.2 * (home_shares + np.exp(foreign_shares) + np.exp(home_bonds) + np.exp(foreign_bonds) + np.exp(cash))
    return (prices, long, short, share_state), prices, wages, growth


def fund(draws, paths):
    """The real balance at retirement, and the age at ruin."""
    state, price_level, wage_level, balance, ruin_age = START, 1.0, 1.0, 0.0, np.full(paths, float(AGE + YEARS))
    for year, z in enumerate(draws):
        state, prices, wages, growth = advance(state, z)
        if year < WORKING_YEARS:
            balance = balance * growth + SALARY * GUARANTEE[year] * wage_level
            wage_level = wage_level * np.exp(wages)
        else:
            left = balance - WITHDRAWAL * price_level
            np.minimum(ruin_age, AGE + year, out=ruin_age, where=left < 0)
            balance = np.maximum(left, 0) * growth
        price_level = price_level * np.exp(prices)
        if year == WORKING_YEARS - 1:
            at_retirement = balance / price_level
    return at_retirement, ruin_age


def with_numpy(random, paths):
    at_retirement, ruin_age = fund((random.standard_normal((9, paths)) for _ in range(YEARS)), paths)
    hazard_left, walk, death_age = random.standard_exponential(paths), np.sqrt(YEARS_WALKED) * random.standard_normal(paths), np.full(paths, AGE)
    for year in range(YEARS):
        hazard_left -= np.exp(LOG_HAZARD[year] + RESPONSE[year] * walk)
        death_age += hazard_left > 0
        walk += random.standard_normal(paths)
    return np.array([at_retirement, ruin_age, death_age, ruin_age <= np.minimum(death_age, AGE + YEARS - 1)])


for function in (inflation, bonds, shares, advance):
    register_jitable(fastmath=True, error_model="numpy")(function)


@numba.njit(fastmath=True, error_model="numpy", nogil=True)
def numba_paths(normals, hazards, results):
    for path in range(results.shape[1]):
        state, log_prices, log_wages, balance, ruin_age = START, 0.0, 0.0, 0.0, AGE + YEARS
        for year in range(YEARS):
            if year == WORKING_YEARS:
                results[0, path] = balance * np.exp(-log_prices)
            state, prices, wages, growth = advance(state, normals[path, year])
            if year < WORKING_YEARS:
                balance = balance * growth + SALARY * GUARANTEE[year] * np.exp(log_wages)
            else:
                balance = (balance - WITHDRAWAL * np.exp(log_prices)) * growth
                if balance < 0:
                    ruin_age = AGE + year
                    break
            log_prices += prices
            log_wages += wages

        hazard_left, walk, death_age = hazards[path], 0.0, AGE
        for year in range(YEARS):
            walk += normals[path, year, 9] * (1 if year else np.sqrt(YEARS_WALKED))
            hazard_left -= np.exp(LOG_HAZARD[year] + RESPONSE[year] * walk)
            if hazard_left <= 0:
                break
            death_age += 1
        results[1, path], results[2, path], results[3, path] = ruin_age, death_age, ruin_age <= min(death_age, AGE + YEARS - 1)


def with_numba(threads, paths):
    """NumPy supplies the draws, a cacheful at a time, because its ziggurat is quicker than Numba's own normals."""
    def run(random):
        normals, batches = np.empty((BATCH, YEARS, 10)), np.empty((paths // threads // BATCH, 4, BATCH))
        for results in batches:
            numba_paths(random.standard_normal(out=normals), random.standard_exponential(BATCH), results)
        return np.hstack(batches)

    with ThreadPoolExecutor(threads) as pool:
        return means(np.hstack(list(pool.map(run, generators(threads)))))


time_numpy(with_numpy)
with_numba(1, BATCH)
report("numba_one_thread_seconds", best_time(lambda: with_numba(1, task["paths"]))[0])
seconds, result = best_time(lambda: with_numba(task["threads"], task["paths"]))
report("numba_seconds", seconds)
report("numba_means", result)
draws = np.array(task["draws"])
report("replayed", *fund(draws, draws.shape[2]))
