function check = gauss_check(space, alphas)
    % What the start beliefs' risks are found to be off by, when their graph is put to the test:
    %   quadrature         twice the most that a finer rule moves any of them
    %   leak               the most runs that leave the window of an unbounded set, and so fail
    %   gain, gain_error   how much less risk the filter runs on average (core/node_gain.h)
    problem = space.problem;
    check = struct('quadrature', 0, 'leak', 0, 'gain', 0, 'gain_error', 0);
    if problem.horizon == 0
        return
    end
    [risk, first] = gauss_first_step(space, alphas, space.root, 0);
    graph = alpha_graph(alphas, first, 0);
    fineness = space.fineness * 1.5^(1 / problem.model.states);
    finer = node_tables(problem, space.plan, fineness, space.tables);
    [fine_risk, leak] = graph_risk(problem, space.plan, finer, graph, space.start);
    check.quadrature = 2 * max(abs(fine_risk - risk));
    check.leak = max(leak);

    if problem.horizon > 1 && problem.model.actions > 1
        [check.gain, check.gain_error] = filter_gain(space, alphas, first, 192);
        needed = ceil(192 * (2 * check.gain_error / space.goal)^2);
        if needed > 192
            runs = min(2 * needed, 4096);
            [check.gain, check.gain_error] = filter_gain(space, alphas, first, runs);
        end
    end
end

function [gain, uncertainty] = filter_gain(space, alphas, first, runs)
    node = ceil((1:runs)' * space.start.count / runs);
    [gain, spread] = gauss_gain(space, alphas, first, space.root, 0, node, floor(rand() * 2^52));
    % One standard error is held back, so that noise seldom lifts the value over the optimum.
    gain = max(gain - spread, 0);
    uncertainty = 3 * spread;
end
