function step = node_flow(model, plan, from, to, step)
    % Adds to the struct `step` where one step takes the N points of `from`, given the layer `to`.
    %   kernel (M-by-N-by-D)         w(j) N(x'(j); mean(x(i)), W) for each distinct dynamics
    %   kernel_index (nq-by-nu)      the page for (q', u);   live (M-by-nq): that of `to`
    %   carry (N-by-nq-by-nq-by-nu)  Tq(q'|x(i),q,u), times the factor that makes the kernel's sum
    %                                over the live nodes the exact probability of staying live
    %   risk, gain, leak             N-by-nq-by-nu: failing (leak included), reaching the target,
    %                                and leaving the nodes while live. All are 0 unless (i,q) is live.
    %   defect                       the most that such a factor changed any probability

    [N, nq] = size(from.live);
    nu = model.actions;
    [kernel, outcome] = spread(model, plan, from.x, to);
    [M, ~, D] = size(kernel);
    index = plan.dynamics.index;
    outcome = outcome(:, :, to.region.class_index' + to.region.classes * (index - 1));
    sums = reshape(permute(reshape(to.live' * reshape(kernel, M, N * D), nq, N, D), [2, 1, 3]), ...
                   N, 1, nq * D);
    sums = sums(:, :, (1:nq)' + nq * (index - 1));

    % A factor over 2 would hide nodes that miss the mass: what they miss counts as a leak.
    stay = outcome(:, 2, :);
    held = min(stay, 2 * sums);
    leak = outcome(:, 4, :) + (stay - held);
    switching = from.live .* mode_table(model, from.x);
    shape = [N, 1, nq, nu];
    step.kernel = kernel;
    step.kernel_index = index;
    step.live = to.live;
    step.carry = switching .* reshape(held ./ max(sums, realmin), shape);
    step.leak = reshape(sum(switching .* reshape(leak, shape), 3), N, nq, nu);
    step.risk = reshape(sum(switching .* reshape(outcome(:, 1, :) + leak, shape), 3), N, nq, nu);
    step.gain = reshape(sum(switching .* reshape(outcome(:, 3, :), shape), 3), N, nq, nu);
    step.defect = max([0; abs(stay(:) - sums(:))]);
end

function [kernel, outcome] = spread(model, plan, x, to)
    % The kernel, and the N-by-4-by-(classes D) outcomes (region_outcome_mex), of each dynamics.
    dynamics = plan.dynamics;
    [n, N] = size(x);
    D = numel(dynamics.q);
    means = zeros(N, n, D);
    nodes = zeros(numel(to.w), n, D);
    weights = zeros(numel(to.w), D);
    outcome = zeros(N, 4, to.region.classes, D);
    for d = 1:D * (N > 0)
        [T, F] = plan.noise.each{:, dynamics.noise(d)};
        if n > 1  % turn the white coordinates so that their lines are those of the layer's frame
            [turn, ~] = qr(T * to.basis);
            T = turn' * T;
            F = F * turn;
        end
        means(:, :, d) = (state_mean(model, x, dynamics.q(d), dynamics.u(d)) - plan.origin)' * T';
        nodes(:, :, d) = (to.x - plan.origin)' * T';
        weights(:, d) = to.w * abs(det(T));
        outcome(:, :, :, d) = region_outcome_mex(to.region, plan.origin, F, means(:, :, d));
    end
    kernel = node_kernel_mex(nodes, weights, means);
end

function switching = mode_table(model, x)
    % Tq(q'|x(i),q,u) as N-by-nq-by-nq-by-nu, with N = 1 if it does not depend on x.
    if isnumeric(model.Tq)
        switching = reshape(model.Tq, 1, model.modes, model.modes, model.actions);
        return
    end
    switching = zeros(size(x, 2), model.modes, model.modes, model.actions);
    for u = 1:model.actions * ~isempty(x)
        for q = 1:model.modes
            switching(:, q, :, u) = mode_transition(model, x, q, u)';
        end
    end
end
