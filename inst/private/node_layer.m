function [count, layer] = node_layer(problem, plan, k, fineness, cell_width)
    % The Gauss nodes on the k-th region of a plan. With one output they are only counted.
    %   count is Inf, and the layer empty, if there are far too many to use.
    %   layer: x (n-by-N), w (N-by-1) and live (N-by-nq), and the region and the basis of its rule.

    region = node_clip(plan, k);
    cut = add_cuts(add_cuts(region, plan.source), plan.sensor);
    if ~all(plan.sensor.resolved) && isfield(plan.sensor.groups{1}, 'sharp')
        cut.planes = [cut.planes, sharp_edges(problem, plan, k, cell_width)];
    end
    n = numel(plan.origin);
    basis = node_frame(cut.planes(1:n, :), plan.noise);
    % The kernel is a whole bell; the other two reach the value mostly as gentler steps.
    metric = 1.3 * plan.noise.metric + 0.85 * (plan.source.metric + plan.sensor.metric);
    request = [node_spacing(n), fineness, 0, 1e6];
    if nargout < 2
        count = region_rule_mex(cut, plan.origin, basis, metric, request);
        return
    end
    [count, x, w, live] = region_rule_mex(cut, plan.origin, basis, metric, request);
    layer = struct('x', x, 'w', w * abs(det(plan.noise.whitening * basis)) * ...
                   abs(det(plan.noise.factor)), 'live', live(region.class_index, :)', ...
                   'region', region, 'basis', basis);
end

function planes = sharp_edges(problem, plan, k, cell_width)
    partitions = sensor_partitions(problem, plan, k, cell_width);
    planes = zeros(numel(plan.origin) + 1, 0);
    for g = 1:numel(partitions)
        group = plan.sensor.groups{g};
        [axes, pages] = find(group.sharp(1:numel(partitions{g}.edges), :));
        for i = 1:numel(axes)
            page = plan.sensor.pages{group.pages(pages(i))};
            planes = [planes, sensor_crossings(problem, plan, page, group.map(axes(i), :), ...
                                               partitions{g}.edges{axes(i)}, ...
                                               plan.extents(:, :, k))];
        end
    end
end
