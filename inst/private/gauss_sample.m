function [space, beliefs] = gauss_sample(space, alphas, ~, round)
    % The batches for times 0..T-1, with more beliefs than in the round before. They follow the
    % policy ALPHAS from the roots. A few take a random action or spring from a random state, so
    % that other policies and other starts are served too.
    if ~isempty(space.rebuild)
        space.plan = space.rebuild.plan;
        space.fineness = space.rebuild.fineness;
        space = gauss_tabulate(space, space.problem, space.start);
        space.rebuild = [];
        space.risk = [];
        space.count = ceil(space.count / 2);
        alphas = {};
    elseif round == 1
        space.count = 16;
    else
        space.count = 2 * space.count;
    end
    space.count = min([space.count, space.options.beliefs]);
    space.check = [];
    T = space.problem.horizon;
    beliefs = cell(1, T);
    if T == 0
        return
    end
    tables = space.tables;
    count = space.count;
    [predicted, action, share] = root_sources(space, alphas);
    seed = floor(rand(1, T) * 2^52);
    arrays = step_arrays(tables.steps{tables.step_index(1)});
    for t = 1:T - 1
        [weight, share] = node_sample_mex(arrays{:}, predicted, action, share, 4 * count, count, ...
                                          seed(t));
        step = tables.steps{tables.step_index(t + 1)};
        arrays = step_arrays(step);
        live = tables.layers{tables.layer_index(t + 1)}.live;
        if isempty(share)
            weight = live(:) / max(sum(live(:)), 1);
            share = 1;
        end
        beliefs{t + 1} = struct('weight', weight, 'log_mass', zeros(size(share)));
        if t < T - 1
            [weight, action, share] = explore(weight, share, alphas, t, size(step.Q, 3), live, count);
            predicted = node_predict_mex(arrays{:}, weight, action);
        end
    end
    % The stationary policy acts on the set of time 0 throughout, so that must suit later beliefs.
    beliefs{1} = space.root;
    if T > 1 && isscalar(tables.layers)
        beliefs{1}.weight = beliefs{ceil((T + 1) / 2)}.weight;
    end
end

function [predicted, action, share] = root_sources(space, alphas)
    % Each root under every action, but mostly under its best.
    [nu, k] = size(space.root.risk);
    predicted = reshape(space.root.predicted, [], nu * k);
    action = reshape((1:nu)' + zeros(1, k), 1, []);
    share = ones(nu, k) / nu;
    if ~isempty(alphas)
        [~, best] = min(gauss_inner(space, alphas{1}, space.root, 0), [], 1);
        share = 0.05 * share + ((1:nu)' == alphas{1}.action(best));
    end
    share = share(:)';
end

function [weight, action, share] = explore(weight, share, alphas, t, nu, live, count)
    kept = numel(share);
    if isempty(alphas)
        action = ceil(nu * rand(1, kept));
    else
        [~, best] = min(alphas{t + 1}.risk' * weight, [], 1);
        action = alphas{t + 1}.action(best);
    end
    extra = ceil(count / 8);
    states = find(live(:));
    if isempty(states)
        return
    end
    draw = ceil([kept; numel(states); nu; nu] .* rand(4, extra));
    weight = [weight, weight(:, draw(1, :)), (1:numel(live))' == states(draw(2, :))'];
    action = [action, draw(3, :), draw(4, :)];
    share = [share, 0.1 * share(draw(1, :)), zeros(1, extra) + 0.002 / extra];
end
