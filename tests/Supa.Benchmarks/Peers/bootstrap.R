# Lee-Carter refits by gnm, each started from the original fit, on every core. Arguments: cores, the cells' file with a column for each sample.
suppressMessages(library(gnm))
arguments <- commandArgs(trailingOnly = TRUE)
columns <- read.csv(arguments[2])
cells <- with(columns, data.frame(x = factor(age), t = factor(year), deaths, exposure))
fit <- function(data, start = NULL) gnm(deaths ~ Mult(x, t), eliminate = x, offset = log(exposure), family = quasipoisson, data = data, start = start, verbose = FALSE)

set.seed(1)
original <- coef(fit(cells))
start <- c(attr(original, "eliminated"), original)
refit <- function(sample) {
  cells$deaths <- sample
  result <- fit(cells, start)
  if (result$converged) deviance(result) else NaN
}

began <- Sys.time()
deviances <- unlist(parallel::mclapply(columns[-(1:4)], refit, mc.cores = as.integer(arguments[1])))
cat("seconds", as.numeric(Sys.time() - began, units = "secs"), "\n")
cat("deviances", sprintf("%.12g", deviances), "\n")
