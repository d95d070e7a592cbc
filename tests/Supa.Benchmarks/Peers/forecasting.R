# ARIMA, laws, Li-Lee, product-ratio, a life table, an offset, Hunt and Villegas's constraint and a rolling back-test.
# Arguments: repeats, paths, the years in a window, the years scored after it, the cells' file.
# Prints each one's best time for a single call, and then its answers.
suppressMessages(library(gnm))
arguments <- commandArgs(trailingOnly = TRUE)
settings <- setNames(as.list(as.integer(arguments[1:4])), c("repeats", "paths", "window", "horizon"))
cells <- transform(read.csv(arguments[5]), x = factor(age), t = factor(year))
grid <- function(values) tapply(values, cells[c("x", "t")], sum)
deaths <- grid(cells$deaths)
exposure <- grid(cells$exposure)
other_deaths <- grid(cells$other_deaths)
other_exposure <- grid(cells$other_exposure)
index <- cells$index[cells$age == min(cells$age)]
last <- subset(cells, year == max(year))
middle <- last$age + 0.5 - 80

race <- function(name, work, calls = 1) {
  if (settings$repeats == 1) calls <- 1
  seconds <- Inf
  for (run in seq_len(settings$repeats)) {
    began <- Sys.time()
    for (call in seq_len(calls)) answers <- work()
    seconds <- min(seconds, as.numeric(Sys.time() - began, units = "secs") / calls)
  }
  cat(name, sprintf("%.12g", c(seconds, answers)), "\n")
}

# Fitting the differences is quicker than giving arima the drift as a regressor.
changes <- diff(index)
aicc <- function(p, q) {
  fit <- tryCatch(suppressWarnings(arima(changes, c(p, 0, q), method = "ML")), error = function(e) NULL)
  if (is.null(fit) || any(Mod(polyroot(c(1, -fit$model$phi))) < 1 / 0.999) || any(Mod(polyroot(c(1, fit$model$theta))) < 1 / 0.99)) return(Inf)
  k <- p + q + 2
  2 * k * length(changes) / (length(changes) - k - 1) - 2 * fit$loglik
}
race("arima", function() arima(changes, c(1, 0, 1), method = "ML")$loglik, 20)
race("search", function() min(outer(0:3, 0:3, Vectorize(aicc))))

race("gompertz", function() deviance(glm(deaths ~ middle, quasipoisson, last, offset = log(exposure))), 20)
law <- function(force) {
  line <- lm.wfit(cbind(1, middle), log(last$deaths / last$exposure), last$deaths)$coefficients
  loss <- function(p) {
    mean <- last$exposure * force(p)
    if (any(mean <= 0)) Inf else 2 * sum(last$deaths * log(last$deaths / mean) - last$deaths + mean)
  }
  start <- head(c(line, 0), if (identical(force, makeham)) 3 else 2)
  control <- list(parscale = head(c(0.01, 0.001, 1e-4), length(start)), reltol = 1e-12, maxit = 1000)
  optim(start, loss, method = "BFGS", hessian = TRUE, control = control)$value
}
makeham <- function(p) p[3] + exp(p[1] + p[2] * middle)
race("makeham", function() law(makeham), 20)
race("kannisto", function() law(function(p) plogis(p[1] + p[2] * middle)), 20)

centred <- function(rates) log(rates) - rowMeans(log(rates))
leading <- function(values, terms) with(svd(values, terms, terms), u %*% (d[seq_len(terms)] * t(v)))
race("li_lee", function() {
  common <- leading(centred((deaths + other_deaths) / (exposure + other_exposure)), 1)
  sapply(list(centred(deaths / exposure), centred(other_deaths / other_exposure)), function(own) {
    1 - sum((own - common - leading(own - common, 1))^2) / sum(own^2)
  })
}, 20)
race("product_ratio", function() {
  both <- list(centred(deaths / exposure), centred(other_deaths / other_exposure))
  product <- (both[[1]] + both[[2]]) / 2
  common <- leading(product, 2)
  sapply(both, function(own) 1 - sum((own - common - leading(own - product, 2))^2) / sum(own^2))
}, 20)

race("life_tables", function() sapply(seq_len(ncol(deaths)), function(year) {
  m <- deaths[, year] / exposure[, year]
  q <- m / (1 + m / 2)
  l <- 1e5 * cumprod(c(1, 1 - head(q, -1)))
  lived <- l * (1 - q / 2)
  remaining <- rev(cumsum(rev(lived)))
  later <- c(tail(remaining / l, -1), 0)
  variance <- rev(cumsum(rev(l^2 * (0.5 + later)^2 * q^2 * (1 - q) / deaths[, year]))) / l^2
  table <- data.frame(m, q, l, d = l * q, lived, remaining, e = remaining / l, error = sqrt(variance))
  c(table$e[1], table$error[1])
}))

race("offset", function() {
  deviance(gnm(deaths ~ x, eliminate = t, offset = log(exposure * other_deaths / other_exposure), family = quasipoisson, data = cells, verbose = FALSE))
})

singular_start <- function(years) with(svd(centred((deaths / exposure)[, years]), 1, 1), c(u, d[1] * v))
born <- factor(cells$year - cells$age)
trendless <- contr.poly(nlevels(born))[born, -1]
race("hunt_villegas", function() {
  start <- c(rep(0, ncol(trendless)), singular_start(TRUE))
  fit <- gnm(deaths ~ trendless + Mult(x, t), eliminate = x, offset = log(exposure), family = quasipoisson, data = cells, start = start, verbose = FALSE)
  if (isTRUE(fit$converged)) deviance(fit) else NaN
})

# Lee-Carter with an uncertain drift, every five years. The answers are the root mean square error and the interval score.
set.seed(1)
race("rolling", function() {
  scores <- lapply(seq(ncol(deaths) - settings$horizon, settings$window, by = -5), function(end) {
    years <- (end - settings$window + 1):end
    past <- droplevels(subset(cells, as.integer(t) %in% years))
    fit <- gnm(deaths ~ Mult(x, t), eliminate = x, offset = log(exposure), family = quasipoisson, data = past, start = singular_start(years), verbose = FALSE)
    response <- head(coef(fit), nrow(deaths))
    steps <- diff(tail(coef(fit), settings$window))
    jump_off <- log(tail(fitted(fit) / past$exposure, nrow(deaths)))
    drift <- rnorm(settings$paths, mean(steps), sd(steps) / sqrt(length(steps)))
    noise <- rnorm(settings$paths)
    walk <- 0
    do.call(rbind, lapply(end + seq_len(settings$horizon), function(year) {
      walk <<- walk + drift + rnorm(settings$paths, 0, sd(steps))
      rates <- exp(jump_off + outer(response, walk))
      crude <- (sqrt(rates) + outer(0.5 / sqrt(exposure[, year]), noise))^2
      scaled <- function(m) log(1 - exp(-m) + 0.5 / exposure[, year])
      ends <- scaled(t(apply(crude, 1, quantile, c(0.05, 0.95), names = FALSE)))
      observed <- scaled(deaths[, year] / exposure[, year])
      cbind(scaled(apply(rates, 1, median)) - observed, ends[, 2] - ends[, 1] + 20 * (pmax(0, ends[, 1] - observed) + pmax(0, observed - ends[, 2])))
    }))
  })
  scores <- do.call(rbind, scores)
  c(sqrt(mean(scores[, 1]^2)), mean(scores[, 2]))
})
