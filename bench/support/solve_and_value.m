function result = solve_and_value(name, runs)
    % SOLVE_AND_VALUE  [value, its error] of a bundled example on sampled nodes, by default options.
    %   With runs, the policy's simulated probability and its certified lower bound follow, and
    %   then the seconds of the solve and of the value.
    [problem, b0] = poreach_example(name);
    started = tic();
    sol = poreach_solve(problem, b0, 'nodes', 'sampled', 'verbose', false);
    solving = toc(started);
    [p, ~, info] = poreach_value(sol, b0);
    result = [p, info.error];
    if nargin > 1
        seconds = [solving, toc(started) - solving];
        c = poreach_certify(sol, b0, 'runs', runs, 'delay', 0);
        result = [result, 1 - c.failures / c.runs, c.lower, seconds];
    end
end
