function products = mixture_inner(fit, alphas, beliefs)
    % J-by-k inner products of J columns of terms with k others (see method_mixture).
    products = mixture_inner_mex(fit.plant.states, fit.plant.modes, alphas, beliefs);
end
