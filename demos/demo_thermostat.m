% The thermostat of Lesser and Oishi: keep a room between 17.5 and 22 degrees, with a noisy
% thermometer and a heater that obeys nine times in ten. Solved by their method, on Gaussian
% sums, and by the node method.
addpath(fullfile(fileparts(mfilename('fullpath')), 'support'));
demo_start();
[problem, b0] = poreach_example('thermostat');

%% Solve, and check each value against runs of the true plant
% The heater should start on for initial means up to some threshold; the paper finds 19.3.
names = {'mixture', 'nodes'};
fprintf('%-8s %7s %8s %10s %17s %10s %8s\n', 'method', 'value', 'error', 'simulated', ...
        '99 % interval', 'threshold', 'solve');
solutions = cell(1, 2);
thresholds = zeros(1, 2);
for m = 1:2
    sol = poreach_solve(problem, b0, 'method', names{m});
    r = poreach_simulate(sol, b0, 'runs', 2e4);
    solutions{m} = sol;

    % Bisect on the first action of the controller.
    bracket = [18 21];
    while diff(bracket) > 0.005
        [~, u] = poreach_controller(sol, poreach_belief(mean(bracket), 0.1));
        bracket(1 + (u == 1)) = mean(bracket);
    end
    thresholds(m) = mean(bracket);
    fprintf('%-8s %7.4f %8.0e %10.4f  [%.4f, %.4f] %10.2f %6.2f s\n', names{m}, ...
            poreach_value(sol, b0), sol.info.error, r.probability, r.interval, thresholds(m), ...
            sol.info.seconds);
end

%% The probability of staying safe, against the initial mean
% With 5 steps to go, the solution for 20 steps is one for T = 5 too: the option 'time' reads it.
means = 17.5:0.15:22;
starts = poreach_belief(means, 0.1);
tried = means(1:3:end);
colours = [0.85 0.37 0.01; 0.12 0.38 0.68];
actions = zeros(2, numel(means));
for T = [5 20]
    fig = demo_figure(640, 400);
    hold('on');
    styles = {'-', '--'};
    for m = 1:2
        [p, actions(m, :)] = poreach_value(solutions{m}, starts, 'time', 20 - T);
        plot(means, p, styles{m}, 'color', colours(m, :), 'linewidth', 4 - m);
    end
    sol = solutions{1};
    if T < 20
        sol = poreach_solve(poreach_example('thermostat-5'), b0, 'method', 'mixture');
    end
    r = poreach_simulate(sol, poreach_belief(tried, 0.1), 'runs', 3000);
    plot(tried, r.probability, 'ko', 'markersize', 5);
    plot([tried; tried], r.interval', 'k-', 'linewidth', 1);
    legend('value, mixture method', 'value, node method', ...
           'simulated mixture policy, 99 % interval', 'location', 'south');
    legend('boxoff');
    axis([17.4 22.1 0.2 1.02]);
    grid('on');
    xlabel('initial mean temperature (degrees Celsius)');
    ylabel('probability of staying safe');
    title(sprintf('Thermostat, T = %d', T));
    demo_save(fig, sprintf('thermostat_value_%d', T));
end

%% The first action for T = 20, against the initial mean
fig = demo_figure(640, 300);
hold('on');
for m = 1:2
    [x, order] = sort([means, thresholds(m) + [-0.003 0.003]]);
    u = [actions(m, :), 2, 1];
    plot(x, u(order), styles{m}, 'color', colours(m, :), 'linewidth', 4 - m);
end
legend(sprintf('mixture method: switches at %.2f', thresholds(1)), ...
       sprintf('node method: switches at %.2f', thresholds(2)), 'location', 'northeast');
legend('boxoff');
axis([17.4 22.1 0.8 2.2]);
set(gca(), 'ytick', [1 2], 'yticklabel', {'off', 'on'});
xlabel('initial mean temperature (degrees Celsius)');
ylabel('heater');
title('Thermostat, first action for T = 20');
demo_save(fig, 'thermostat_action');
