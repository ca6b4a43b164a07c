function partitions = sensor_partitions(problem, plan, k, cell_width)
    % The partition of each sensor group's readings (a cell) while the state is in the k-th region.
    %   cell_width multiplies the plan's widths. The result does not depend on the nodes.

    model = problem.model;
    groups = plan.sensor.groups;
    partitions = cell(size(groups));
    if ~isempty(model.likelihood)
        partitions{1} = struct('map', 1, 'edges', {{1.5:numel(model.likelihood)}});
    elseif ~isempty(model.edges)
        partitions(:) = {struct('map', full(eye(model.outputs)), 'edges', {model.edges})};
    else
        for g = 1:numel(groups)
            partitions{g} = cut_readings(model, plan, groups{g}, plan.extents(:, :, k), cell_width);
        end
    end
end

function partition = cut_readings(model, plan, group, box, cell_width)
    r = size(group.map, 1);
    partition = struct('map', group.map, 'edges', {cell(1, r)});
    if r == 0 || any(box(:, 1) > box(:, 2))
        partition = struct('map', zeros(0, model.outputs), 'edges', {cell(1, 0)});
        return
    end
    [lo, hi] = deal(zeros(size(group.noise)));
    for k = 1:numel(group.pages)
        [lo(:, k), hi(:, k)] = mean_range(model, plan, plan.sensor.pages{group.pages(k)}, ...
                                          group.map, box);
    end
    % A very wide set gets wider cells, since the solver's work grows with their number.
    most = [1200, 64, 16];
    for j = 1:r
        stride = round(group.scale(j, :) / min(group.scale(j, :)));
        cells = max((hi(j, :) - lo(j, :)) ./ stride) / group.width(j);
        allowed = most(r) / (1 + 2 * (r == 1 && any(group.sharp(j, :))));
        width = group.width(j) * cell_width * max(1, cells / allowed);
        partition.edges{j} = lattice_edges(lo(j, :), hi(j, :), group.noise(j, :), stride, width);
    end
end

function [lo, hi] = mean_range(model, plan, page, map, box)
    if page.affine
        slopes = map * page.slopes;
        middle = map * page.offset + slopes * (box(:, 1) + box(:, 2)) / 2;
        half = abs(slopes) * (box(:, 2) - box(:, 1)) / 2;
        lo = middle - half;
        hi = middle + half;
    else
        x = plan.origin + plan.basis * spread_points(box, 1024);
        values = map * sensor_mean(model, x, page.q, page.u);
        lo = min(values, [], 2);
        hi = max(values, [], 2);
    end
end

function edges = lattice_edges(lo, hi, noise, stride, width)
    % Edges on one lattice: every stride(k)-th point across the means of page k, and from there to
    % 4 deviations outside. Out there cells grow as density^(-1/3), which is the best spacing.
    origin = lo(1);
    points = [];
    for k = 1:numel(lo)
        step = stride(k) * width;
        reach = sqrt(6) * noise(k);
        outside = round(reach * erfinv((step:step:0.868 * reach) / (0.8863 * reach)) / step);
        first = floor((lo(k) - origin) / step + 1e-9);
        last = ceil((hi(k) - origin) / step - 1e-9);
        if noise(k) == 0 && hi(k) == lo(k)  % keep an exact reading well inside a cell
            points = [points, (lo(k) - origin) / width + [-0.5, 0.5]];
        else
            inner = noise(k) < step / 100;  % no reading falls outside
            points = [points, stride(k) * [first - outside(end:-1:1), ...
                                           first + inner:last - inner, last + outside]];
        end
    end
    points = sort(points);
    points = points(:, diff([-Inf, points]) > 1e-6);
    exact = (lo(noise == 0 & hi == lo) - origin) / width;
    edges = origin + width * points(:, all(abs(points - exact(:)) > 1e-3, 1));
end
