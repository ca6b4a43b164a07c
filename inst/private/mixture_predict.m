function predicted = mixture_predict(fit, terms, t, u)
    % The unnormalised beliefs at t + 1 before any reading, from k columns of terms at t.
    %   u is each-by-k, and the result has a column of terms for each of its entries.
    layer = fit.layers{fit.layer_index(t + 1)};
    width = fit.for_beliefs.most;
    if fit.for_beliefs.method == 0
        width = mixture_width(fit, terms, size(layer.change, 1) * fit.plant.modes, ...
                              numel(u));
    end
    predicted = mixture_predict_mex(fit.plant, layer, terms, u, fit.for_beliefs, width);
end
