function [problem, b0, label] = audit_plant(seed)
    % A seeded random problem for auditing certificates, and a label that names its kind.
    %   The seed walks through sensors and sets; every eleventh plant has two states.

    rand('state', seed);
    sensors = {'continuous', 'quantised', 'by action', 'by mode', 'perfect', 'sharp', 'none', ...
               'nonlinear', 'two outputs'};
    shapes = {'interval', 'target', 'two parts', 'tube', 'one side'};
    sensor = sensors{1 + mod(seed, numel(sensors))};
    shape = shapes{1 + mod(seed, numel(shapes))};
    n = 1 + (mod(seed, 11) == 10);
    nq = randi(4 - n);
    nu = 1 + randi(2);
    T = 1 + randi(9 - 3 * n + 2 * (n == 1));
    unit = 10^between(-3, 3);
    noise = unit * between(0.15, 0.4) * n^0.7;

    plant = struct('B', unit * [1; between(-1, 1, n - 1, 1)], ...
                   'inputs', linspace(-1, 1, nu) * between(0.2, 0.7));
    plant.A = arrayfun(@(q) between(0.6, 1.15) * sign(between(-1, 5)) * eye(n) + ...
                       between(-0.2, 0.2, n, n) .* ~eye(n), (1:nq)', 'UniformOutput', false);
    plant.f = num2cell(unit * between(-0.25, 0.25, n, nq), 1)';
    plant.W = arrayfun(@(q) (noise * between(0.8, 1.3))^2 * eye(n), (1:nq)', ...
                       'UniformOutput', false);
    plant.Tq = stochastic(nq, nq, nu);
    readings = {eye(nq), ones(nq, 1), stochastic(nq, 2, 1)};
    plant.Q = readings{randi(3)};
    plant = add_sensor(plant, sensor, n, nq, nu, unit);

    problem = poreach_problem(poreach_model(plant), make_task(shape, n, T, unit));
    spread = [0, 0.1, 0.7] * unit;
    b0 = poreach_belief(unit * between(-0.9, -0.2, n, 1), spread(randi(3))^2 * eye(n), ...
                        'mode', stochastic(1, nq, 1));
    label = sprintf('seed %d: %d state(s), %s sensor, %s', seed, n, sensor, shape);
end

function plant = add_sensor(plant, sensor, n, nq, nu, unit)
    plant.C = [1, between(-1, 1, 1, n - 1)] / unit;
    plant.V = between(0.15, 0.9)^2;
    switch sensor
        case 'quantised'
            plant.edges = sort(between(-1, 1, 1, randi(4)));
        case 'by action'
            plant.C = repmat([{plant.C}, repmat({zeros(1, n)}, 1, nu - 1)], nq, 1);
            plant.V = plant.V * (rand() < 0.7) / 4;
        case 'by mode'
            plant.V = num2cell(between(0.2, 0.9, nq, 1).^2);
            plant.d = num2cell(between(-0.5, 0.5, nq, 1));
        case 'perfect'
            plant.V = 0;
        case 'sharp'
            plant.V = 10^between(-5, -2);
        case 'none'
            plant.C = zeros(1, n);
        case 'nonlinear'
            C = plant.C;
            plant = rmfield(plant, 'C');
            plant.sensor = @(x, q, u) C * x + 0.5 * (C * x).^2;
        case 'two outputs'
            plant.C = between(-1, 1, 2, n) / unit;
            plant.V = plant.V * [1 0.4; 0.4 1];
    end
end

function task = make_task(shape, n, T, unit)
    rest = repmat([-1.5 1.5], n - 1, 1);
    slab = @(lo, hi) unit * [lo, hi; rest];
    task = struct('safe', slab(-between(1, 1.5), between(0.5, 1.5)), 'horizon', T);
    switch shape
        case 'target'
            edge = between(0, 0.3);
            task.target = slab(edge, edge + between(0.2, 0.5));
        case 'two parts'
            task.safe = poreach_union(slab(-1.5, -0.1), slab(between(0, 0.4), 1.5));
        case 'tube'
            task.safe = arrayfun(@(t) slab(-1.5 + t / T, 1.2 - 0.3 * t / T), 0:T, ...
                                 'UniformOutput', false);
        case 'one side'
            task.safe = slab(-Inf, between(0, 0.5));
    end
end

function P = stochastic(rows, columns, pages)
    P = rand(rows, columns, pages).^2 + 2 * repmat(full(eye(rows, columns)), 1, 1, pages);
    P = P ./ sum(P, 2);
end

function x = between(lo, hi, varargin)
    x = lo + (hi - lo) * rand(varargin{:});
end
