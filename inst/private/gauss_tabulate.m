function space = gauss_tabulate(space, problem, start)
    % Builds the tables that space.plan, fineness and cell_width describe, and the roots of the k
    % start beliefs. Each step also gets what the solver and the filter need beside its tables:
    %   prior      M-by-nq, uniform on the live states
    %   exact      1-by-nu: after this action the filter uses y itself, and not its cell
    %   density    the three arrays of pr_node_density (core/node_filter.h)
    %   sensor_factor   p-by-p-by-pages: F with F F' = V
    tables = node_tables(problem, space.plan, space.fineness, space.cell_width);
    model = problem.model;
    to = zeros(size(tables.steps));
    to(tables.step_index) = tables.layer_index(2:end);
    for s = 1:numel(to)
        step = tables.steps{s};
        step.prior = tables.layers{to(s)}.w .* step.live;
        step.prior = step.prior / max(sum(step.prior(:)), realmin);
        [step.density, usable, step.sensor_factor] = densities(step, model);
        step.exact = all(reshape(usable(step.sensor_index), model.modes, []), 1);
        tables.steps{s} = step;
    end
    space.tables = tables;
    space.root = root_batch(node_root(problem, space.plan, tables, start, 0));
end

function [density, usable, factor] = densities(step, model)
    p = model.outputs;
    [M, ~, pages] = size(step.likelihood);
    whiten = zeros(p, p, pages);
    factor = whiten;
    centre = zeros(M, p, pages);
    log_scale = zeros(1, pages);
    usable = step.resolved & isempty(model.edges) & isempty(model.likelihood);
    for page = 1:pages
        [T, F] = whitening(step.sensor_covariance(:, :, page));
        factor(:, 1:size(F, 2), page) = F;
        usable(page) = usable(page) && size(T, 1) == p;
        if usable(page)
            whiten(:, :, page) = T;
            centre(:, :, page) = (T * step.sensor_mean(:, :, page))';
            [~, upper] = lu(T);
            log_scale(page) = sum(log(abs(diag(upper))));
        end
    end
    log_scale(usable) = log_scale(usable) - max(log_scale(usable));
    density = {whiten, centre, log_scale};
end
