function [problem, b0] = scalar_problem(plant, unit, origin)
    % A result of scalar_plant as a problem, in the coordinate origin + unit x.
    %   The reading is scaled by 1 / unit, so that it shares no scale with the state.

    if nargin < 2
        [unit, origin] = deal(1, 0);
    end
    Tq = plant.Tq;
    if ~isnumeric(Tq)
        Tq = @(z, q, u) plant.Tq((z - origin) / unit, q, u);
    end
    spec = {'A', num2cell(plant.A), 'f', num2cell(origin * (1 - plant.A) + unit * plant.f), ...
            'W', num2cell(unit^2 * plant.W), 'C', num2cell(plant.C / unit^2), ...
            'd', num2cell(-plant.C * origin / unit^2), 'V', num2cell(plant.V / unit^2), ...
            'Tq', Tq, 'Q', plant.Q, 'actions', columns(plant.A)};
    if ~isempty(plant.edges)
        spec = [spec, {'edges', {sort(plant.edges / unit)}}];
    end
    task = {'safe', sort(origin + unit * plant.safe), 'horizon', plant.T};
    if ~isempty(plant.target)
        task = [task, {'target', sort(origin + unit * plant.target)}];
    end
    problem = poreach_problem(poreach_model(spec{:}), task{:});
    b0 = poreach_belief(origin + unit * plant.mean, unit^2 * plant.variance, 'mode', plant.mode);
end
