# M1, M2, M3 and M7 by gnm, and by glm where the model is linear. Arguments: repeats, clipped cohorts, the cells' file.
# Prints each fit's best time and its deviance.
suppressMessages(library(gnm))
arguments <- commandArgs(trailingOnly = TRUE)
repeats <- as.integer(arguments[1])
clip <- as.integer(arguments[2])
cells <- transform(read.csv(arguments[3]), x = factor(age), t = factor(year), born = year - age, slope = age - mean(age), initial = exposure + deaths / 2)
cells$curve <- cells$slope^2 - mean(cells$slope^2)
clipped <- transform(subset(cells, born >= min(born) + clip & born <= max(born) - clip), c = factor(born))

# Eliminating one factor and starting from the singular vectors make gnm several times quicker than its defaults.
lee_carter <- function(data) {
  log_rates <- tapply(log(pmax(cells$deaths, 0.5) / cells$exposure), cells[c("x", "t")], sum)
  vectors <- svd(log_rates - rowMeans(log_rates), 1, 1)
  gnm(deaths ~ Mult(x, t), eliminate = x, offset = log(exposure), family = quasipoisson, data = data, start = c(vectors$u, vectors$d[1] * vectors$v), verbose = FALSE)
}

fits <- list(
  M1_gnm = function() lee_carter(cells),
  M2_gnm = function() {
    start <- c(coef(lee_carter(clipped)), rep(1, nlevels(clipped$x)), rep(0, nlevels(clipped$c)))
    gnm(deaths ~ Mult(x, t) + Mult(x, c), eliminate = x, offset = log(exposure), family = quasipoisson, data = clipped, start = start, verbose = FALSE)
  },
  M3_gnm = function() gnm(deaths ~ x + t, eliminate = c, offset = log(exposure), family = quasipoisson, data = clipped, verbose = FALSE),
  M3_glm = function() glm(deaths ~ x + t + c, offset = log(exposure), family = quasipoisson, data = clipped),
  M7_gnm = function() gnm(deaths / initial ~ t + t:slope + t:curve, eliminate = c, weights = initial, family = quasibinomial, data = clipped, verbose = FALSE),
  M7_glm = function() glm(deaths / initial ~ t + t:slope + t:curve + c, weights = initial, family = quasibinomial, data = clipped)
)

set.seed(1)
for (name in names(fits)) {
  seconds <- Inf
  for (run in seq_len(repeats)) {
    began <- Sys.time()
    fit <- fits[[name]]()
    seconds <- min(seconds, as.numeric(Sys.time() - began, units = "secs"))
  }
  if (!isTRUE(fit$converged)) message(name, " did not converge")
  cat(name, sprintf("%.12g", c(seconds, if (isTRUE(fit$converged)) deviance(fit) else NaN)), "\n")
}
