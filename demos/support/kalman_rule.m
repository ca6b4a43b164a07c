function [u, memory] = kalman_rule(y, yq, t, memory, model, b0, level)
    % A policy for one room: heat (action 2) while a Kalman estimate is under the level.
    %   y, yq and u are 1-by-R. memory holds each run's estimate and their common variance.

    if t == 0
        memory = struct('mean', b0.mu * ones(size(y)), 'variance', b0.Sigma);
    else
        predicted = model.A(1) * memory.mean + model.offset(1, yq, 1);
        variance = model.A(1)^2 * memory.variance + model.W(1);
        gain = variance / (variance + model.V(1));
        memory.mean = predicted + gain * (y - predicted);
        memory.variance = (1 - gain) * variance;
    end
    u = 1 + (memory.mean < level);
end
