# Prints the expected values in MortalityFitTests: Rscript expected-fits.R data/samples/mortality.csv
library(gnm)
set.seed(1)
cells <- read.csv(commandArgs(TRUE)[1], comment.char = "#")
cells <- subset(cells, Year - Age >= 1869 & Year - Age <= 1949)
cells <- transform(cells, age = factor(Age), year = factor(Year), born = factor(Year - Age), x = Age - 72, lives = Exposure + Deaths / 2)
cell <- which(cells$Age == 72 & cells$Year == 1981)
show <- function(...) cat(sapply(list(...), format, digits = 12), "\n")
rate <- function(fit) if (family(fit)$family == "poisson") fitted(fit)[cell] / cells$Exposure[cell] else -log(1 - fitted(fit)[cell])

# glm cannot find the rank of these designs at a tight tolerance, so aliased columns go first.
linear <- function(terms, response, family, ...) {
  design <- model.matrix(terms, cells)
  pivoted <- qr(design)
  design <- design[, pivoted$pivot[seq_len(pivoted$rank)]]
  suppressWarnings(glm(response ~ design - 1, family, control = list(epsilon = 1e-12), ...))
}
counts <- cbind(cells$Deaths, cells$lives - cells$Deaths)
fits <- list(
  plat = linear(~ age + year + year:x + year:pmax(-x, 0) + born, cells$Deaths, poisson, offset = log(cells$Exposure)),
  binomial_m6 = linear(~ year + year:x + born, counts, binomial),
  binomial_m3 = linear(~ age + year + born, counts, binomial("cloglog")),
  weighted_m3 = glm(Deaths ~ age + year + born, poisson, cells, offset = log(Exposure), weights = 1 + (Year - 1954) / 10),
  binomial_logit_m1 = suppressWarnings(gnm(Deaths / lives ~ age + Mult(age, year), weights = lives, family = binomial, data = cells, tolerance = 1e-9, verbose = FALSE)),
  two_free_terms = gnm(Deaths ~ age + instances(Mult(age, year), 2), offset = log(Exposure), family = poisson, data = cells, tolerance = 1e-9, verbose = FALSE))
for (name in names(fits)) show(name, deviance(fits[[name]]), fits[[name]]$rank, rate(fits[[name]]))

residual <- function(fit, type) residuals(fit, type)[cell]
with(fits, show("plat", logLik(plat)[1], AIC(plat), BIC(plat), residual(plat, "pearson"), residual(plat, "deviance")))
q <- fitted(fits$binomial_m6)
with(cells, show("binomial_m6", sum(Deaths * log(q) + (lives - Deaths) * log(1 - q) + lchoose(lives, Deaths)),
  residual(fits$binomial_m6, "pearson"), residual(fits$binomial_m6, "deviance")))
