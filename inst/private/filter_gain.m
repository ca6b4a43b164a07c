function [gain, uncertainty] = filter_gain(sol)
    % How much less risk the filter runs than the graph, on average over the start beliefs of a
    % Gauss-node solution. The filter reads y itself where the graph reads its cell, and the gain is
    %   E sum_t 1(going at t) (<alpha of the graph's successor, b_t> - min <alpha, b_t>)
    % along the filter's own runs. Each term is small, so a few runs of the node model give it.
    space = sol.space;
    model = space.problem.model;
    T = space.problem.horizon;
    gain = 0;
    uncertainty = 0;
    % With a discrete sensor the graph lacks only alpha-functions, and a settled search has enough.
    discrete = ~isempty(model.edges) || ~isempty(model.likelihood);
    if T < 2 || model.actions == 1 || discrete && space.moved <= space.goal || ...
       any(cellfun(@(layer) isempty(layer.w), space.tables.layers))
        return
    end
    runs = 128;
    [~, A] = gauss_first_step(space, sol.alphas, space.root, 0);
    node = ceil((1:runs) * numel(A.action) / runs);
    u = A.action(node);
    weight = reshape(space.root.predicted, [], numel(space.root.risk));
    weight = weight(:, u + model.actions * (node - 1));
    going = ones(1, runs);
    total = zeros(1, runs);
    for t = 0:T - 2
        step = space.tables.steps{space.tables.step_index(t + 1)};
        if t > 0
            arrays = step_arrays(step);
            weight = node_predict_mex(arrays{:}, weight, u);
        end
        mass = sum(weight, 1);
        going = going .* mass;
        weight = weight ./ max(mass, realmin);
        [y, yq] = draw_readings(model, step, weight, u);
        follower = graph_successor(A.next, step.partition, node, u, y, yq);
        state = gauss_filter_step(sol, struct('weight', weight, 'predicted', true), t, t + 1, u, y, yq);
        weight = state.weight;
        A = sol.alphas{t + 2};
        risk = A.risk' * weight;
        [least, node] = min(risk, [], 1);
        total = total + going .* (risk(follower + size(risk, 1) * (0:runs - 1)) - least);
        u = A.action(node);
    end
    gain = sum(total) / runs;
    uncertainty = 2 * norm(total - gain) / runs;
end

function [y, yq] = draw_readings(model, step, weight, u)
    [nq, nr, ~] = size(step.Q);
    [p, M, ~] = size(step.sensor_mean);
    runs = numel(u);
    state = draw(weight) - 1;
    node = mod(state, M) + 1;
    pair = floor(state / M) + 1 + nq * (u - 1);
    Q = reshape(permute(step.Q, [2 1 3]), nr, []);
    yq = draw(Q(:, pair));
    if isempty(model.likelihood)
        page = reshape(step.sensor_index(pair), 1, runs);
        noise = sum(step.sensor_factor(:, :, page) .* randn(1, p, runs), 2);
        y = step.sensor_mean(:, node + M * (page - 1)) + reshape(noise, p, runs);
    else
        y = draw(step.likelihood(node, :)');
    end
end

function row = draw(P)
    row = 1 + sum(cumsum(P(1:end - 1, :), 1) < rand(1, size(P, 2)), 1);
end
