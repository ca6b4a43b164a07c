function plant = scalar_plant(seed)
    % A problem with one state as plain numbers, for plain_solver and scalar_problem.
    %   A, f, W, C and V are nq-by-nu. `cuts` lists where a handle Tq jumps.
    %   Seed 0 is the thermostat. The others are random, and walk through the kinds of mode sensor,
    %   start and task; some have an unstable or a negative A, or a quantised sensor.

    if seed == 0
        each = ones(2);
        plant = struct('A', 0.9833 * each, 'f', [0.1002; 0.9002] .* each, 'W', 0.25 * each, ...
                       'C', each, 'V', 0.25 * each, ...
                       'Tq', cat(3, [1 0; 0.9 0.1], [0.1 0.9; 0 1]), ...
                       'Q', cat(3, eye(2), eye(2)), 'edges', [], 'cuts', [], 'safe', [17.5 22], ...
                       'target', [], 'T', 20, 'mean', 19.5, 'variance', 0.1, 'mode', [1 0]);
        return
    end
    rand('state', seed);
    nq = randi(3);
    nu = 1 + randi(2);
    by_mode = @(lo, hi) (lo + (hi - lo) * rand(nq, 1)) .* ones(1, nu);
    rows_to_one = @(P) P ./ sum(P, 2);
    plant.A = by_mode(0.6, 1.25) .* sign(by_mode(-1, 3));
    plant.f = by_mode(-0.2, 0.2) + (0.2 + 0.4 * rand()) * linspace(-1, 1, nu);
    plant.W = by_mode(0.2, 0.4).^2;
    plant.C = by_mode(0.7, 1.2);
    plant.V = by_mode(0.4, 0.7).^2;
    plant.Tq = rows_to_one(rand(nq, nq, nu).^2 + full(eye(nq)));
    sensors = {full(eye(nq)), ones(nq, 1), rows_to_one(rand(nq, 2))};
    plant.Q = repmat(sensors{1 + mod(seed, 3)}, 1, 1, nu);
    plant.edges = sort(2 * rand(1, (mod(seed, 5) < 2) * randi(5)) - 1);
    plant.cuts = [];
    plant.safe = [-1, 0.8] + [-0.4, 0.6] .* rand(1, 2);
    plant.target = [];
    if mod(seed, 4) == 0
        plant.target = 0.2 + cumsum(0.1 + 0.2 * rand(1, 2));
    end
    plant.T = 2 + randi(5);
    plant.mean = -0.8 * rand();
    plant.variance = mod(seed, 2) * 0.3 * rand();
    plant.mode = rows_to_one(rand(1, nq));
end
