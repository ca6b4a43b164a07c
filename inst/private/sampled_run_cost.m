function seconds = sampled_run_cost(space, alphas, time)
    % The nominal seconds of one run from this time. It comes from the sizes alone, so that run
    % counts which depend on it are repeatable.

    model = space.problem.model;
    n = model.states;
    moves = numel(space.moves.mode);
    seconds = 1e-7;
    for t = time:space.problem.horizon - 1
        seconds = seconds + 1e-7 + 2e-8 * n;
        if model.actions > 1
            A = alphas{t + 1};
            factors = numel(A.region.lo);
            averages = min(moves, A.shortlist * min(model.modes, 4)) * size(A.next.nodes, 2);
            branch = 3e-7 + 3e-9 * n^3 + moves * (2e-8 + 5e-9 * factors + 5e-10 * n^2) + ...
                averages * (n + 4) * 4e-11;
            handles = ~isempty(model.dynamics) + ~isempty(model.sensor) + ~isnumeric(model.Tq);
            seconds = seconds + space.branches * branch * (1 + handles);
        end
    end
end
