function [u, estimate] = kalman_thermostat(y, yq, t, estimate, threshold)
    % A policy for the thermostat example: heat while a Kalman estimate is under the threshold.
    if t == 0
        estimate = struct('mean', 19.5 * ones(size(y)), 'variance', 0.1);
    else
        heat = [0.1002, 0.9002];
        predicted = 0.9833 * estimate.mean + heat(yq);
        variance = 0.9833^2 * estimate.variance + 0.25;
        gain = variance / (variance + 0.25);
        estimate.mean = predicted + gain * (y - predicted);
        estimate.variance = (1 - gain) * variance;
    end
    u = 1 + (estimate.mean < threshold);
end
