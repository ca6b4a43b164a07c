function saved = running_cases(name, horizon)
    % RUNNING_CASES  A solution and a running controller of each method and policy, for saving.
    %   name is a bundled room. saved is a struct array, as replay_saved takes it.
    [problem, b0] = poreach_example(name);
    model = problem.model;
    safe = poreach_minus(poreach_union([17.5 20], poreach_ellipsoid(21, 1)), [21.9 23]);
    problem = poreach_problem(model, 'safe', safe, 'horizon', horizon);
    gauss = poreach_solve(problem, b0, 'method', 'nodes', 'nodes', 'gauss');
    mixture = poreach_solve(problem, b0, 'method', 'mixture');
    sampled = poreach_solve(problem, b0, 'nodes', 'sampled', 'beliefs', 64, 'tolerance', 0.05);
    ways = {gauss, 'filter'; gauss, 'graph'; mixture, 'filter'; mixture, 'graph'
            sampled, 'filter'};
    y = linspace(17.6, 21.8, 8) + 0.3 * sin(1:horizon - 2)';
    for k = 1:size(ways, 1)
        ctl = poreach_controller(ways{k, 1}, b0, 'policy', ways{k, 2}, 'copies', 8);
        ctl = poreach_step(ctl, y(1, :), ones(1, 8));
        saved(k) = struct('model', model, 'problem', problem, 'b0', b0, 'sol', ways{k, 1}, ...
                          'ctl', ctl, 'y', y, 'yq', 1 + (y < 19));
    end
end
