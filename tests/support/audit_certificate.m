function [faults, c] = audit_certificate(seed, runs, varargin)
    % Certify audit_plant(seed) with the options that follow, and try to contradict the result.
    %   faults is a cell of sentences, empty if the certificate c stands. Each policy gets `runs`
    %   runs, and is judged by an interval that errs once in a million.

    [problem, b0, label] = audit_plant(seed);
    sol = poreach_solve(problem, b0, 'verbose', false);
    c = poreach_certify(sol, b0, varargin{:});
    interval = @(policy) simulated_interval(sol, b0, policy, runs, seed);
    rises = diff(c.upper_by_delay) > c.error_by_delay(2:end);
    filtered = interval('filter');
    graphed = interval('graph');
    checks = {all(strcmp({c.lower_method, c.upper_method}, 'numerical')), 'a bound is not numerical'
              0 <= c.lower && c.lower <= c.upper && c.upper <= 1, 'the bounds are out of order'
              ~any(rises), 'the upper bound rises with the delay'
              filtered(2) >= c.lower, 'the filter policy does worse than the lower bound'
              graphed(2) >= c.graph_lower, 'the graph policy does worse than the lower bound'
              max(filtered(1), graphed(1)) <= c.upper, 'the controller beats the upper bound'};
    rivals = rival_policies(problem.model.actions);
    for j = 1:size(rivals, 1)
        rival = interval(rivals{j, 1});
        checks(end + 1, :) = {rival(1) <= c.upper, [rivals{j, 2}, ' beats the upper bound']};
    end
    faults = cellfun(@(fault) [label, ': ', fault], checks(~[checks{:, 1}], 2)', ...
                     'UniformOutput', false);
end

function interval = simulated_interval(sol, b0, policy, runs, seed)
    r = poreach_simulate(sol, b0, 'policy', policy, 'runs', runs, 'seed', seed, ...
                         'confidence', 1 - 1e-6);
    interval = r.interval;
end

function rivals = rival_policies(nu)
    rivals = {@(y) ones(1, size(y, 2)), 'always the first action'
              @(y) nu * ones(1, size(y, 2)), 'always the last action'
              @(y) randi(nu, 1, size(y, 2)), 'acting at random'
              @(y) 1 + (nu - 1) * ~(y(1, :) > 0), 'pushing against the reading'
              @(y) 1 + (nu - 1) * (y(1, :) > -0.4), 'pushing with the reading'};
end
