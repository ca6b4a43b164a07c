function [dynamics, source] = node_dynamics(problem, plan)
    % The distinct dynamics of a model, and what they and Tq ask of a rule over a step's first state.
    %   dynamics: index (nq-by-nu) names the page of each (q', u); q, u and noise (1-by-D) give a
    %   mode and action with that page, and its column of plan.noise.each.
    %   source: metric (n-by-n), planes, ellipsoids, bands and warnings, as from handle_survey.

    model = problem.model;
    n = model.states;
    nq = model.modes;
    nu = model.actions;
    source = struct('metric', zeros(n), 'planes', zeros(n + 1, 0), 'bands', zeros(n + 1, 0), ...
                    'ellipsoids', zeros(n^2 + n, 0), 'warnings', {{}});
    if isempty(model.dynamics)
        signature = [reshape(model.A, n^2, []); reshape(model.offset, n, [])];
    else
        signature = handle_signature(problem, plan, @(x, q, u) state_mean(model, x, q, u));
    end
    [first, index] = distinct_columns([signature; plan.noise.index]);
    dynamics = struct('index', reshape(index, nq, nu), 'q', 1 + mod(first - 1, nq), ...
                      'u', ceil(first / nq), 'noise', plan.noise.index(first));

    for d = 1:numel(first)
        T = plan.noise.each{1, dynamics.noise(d)};
        if isempty(model.dynamics)
            slope = T * model.A(:, :, first(d));
            source.metric = metric_max(source.metric, slope' * slope);
        else
            centre = T * plan.origin;
            white_mean = @(x) T * state_mean(model, x, dynamics.q(d), dynamics.u(d)) - centre;
            survey = handle_survey(problem, plan, white_mean, 'dynamics');
            source = merge_surveys(source, survey);
            source.metric = metric_max(source.metric, survey.metric);
        end
    end
    if ~isnumeric(model.Tq)
        survey = handle_survey(problem, plan, @(x) switching(model, x), 'Tq');
        source = merge_surveys(source, survey);
        source.metric = source.metric + survey.metric;
    end
end

function values = switching(model, x)
    % All of Tq. A logistic curve needs the nodes of a Gaussian whose width is a third of
    % 1 / slope, hence the factor.
    values = cell(model.modes, model.actions);
    for u = 1:model.actions
        for q = 1:model.modes
            values{q, u} = 3 * mode_transition(model, x, q, u);
        end
    end
    values = vertcat(values{:});
end
