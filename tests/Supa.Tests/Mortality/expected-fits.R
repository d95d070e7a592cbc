# Prints the expected values in MortalityFitTests and others: Rscript expected-fits.R data/samples/mortality.csv
library(gnm)
set.seed(1)
cells <- read.csv(commandArgs(TRUE)[1], comment.char = "#")
cells <- subset(cells, Year - Age >= 1869 & Year - Age <= 1949)
cells <- transform(cells, age = factor(Age), year = factor(Year), born = factor(Year - Age), x = Age - 72, lives = Exposure + Deaths / 2)
cell <- which(cells$Age == 72 & cells$Year == 1981)
show <- function(...) cat(unlist(lapply(list(...), format, digits = 12)), "\n")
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

# For OffsetTests and HuntVillegasTests. The constrained effects are a basis of those with no level or trend.
trendless <- model.matrix(~ born - 1, cells) %*% contr.poly(nlevels(cells$born))[, -1]
constrained <- gnm(Deaths ~ Mult(age, year) + trendless, eliminate = age, offset = log(Exposure), family = poisson, data = cells, tolerance = 1e-9, verbose = FALSE)
show("hunt_villegas", deviance(constrained), constrained$rank, rate(constrained))
reference <- with(cells, -4 + 0.1 * (Age - 72) + 0.001 * (Age - 72) * (Year - 1981))
against <- glm(Deaths ~ age + year, poisson, cells, offset = log(Exposure) + reference)
show("offset", deviance(against), against$rank, rate(against))

# For ArimaTests.
series <- cumsum(((1:40 * 7919)^2 %% 101) / 50 + sin(1:40))
series[c(12, 13, 38)] <- NA
gapped <- arima(series, c(1, 1, 1), xreg = 1:40, method = "ML", optim.control = list(reltol = 1e-14))
ahead <- predict(gapped, 10, newxreg = 41:50)
show("arima", coef(gapped), sqrt(diag(vcov(gapped))), logLik(gapped)[1], ahead$pred[c(1, 10)], ahead$se[10])

# For LawTests: standard errors from the observed information.
year <- subset(read.csv(commandArgs(TRUE)[1], comment.char = "#"), Year == 2008)
for (law in expression(A + B * c^(Age + 0.5), 1 / (1 + exp(-b * (Age + 0.5 - 80)) / a))) {
  start <- if ("A" %in% all.vars(law)) c(A = 1e-3, B = 1e-6, c = 1.13) else c(a = 0.04, b = 0.12)
  terms <- deriv(bquote(Exposure * .(law) - Deaths * log(.(law))), names(start), hessian = TRUE)
  at <- function(p) eval(terms, c(year, p))
  slope <- function(p) colSums(attr(at(p), "gradient"))
  bend <- function(p) colSums(attr(at(p), "hessian"))
  peak <- nlminb(start, function(p) sum(at(p)), slope, bend, scale = 1 / start, control = list(iter.max = 1000, eval.max = 2000))$par
  for (polish in 1:3) peak <- peak - solve(bend(peak), slope(peak), tol = 0)
  show(peak, sqrt(diag(solve(bend(peak), tol = 0))))
}
