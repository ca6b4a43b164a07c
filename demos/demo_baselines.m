% How much does the best controller gain over the usual rules?
% Three such rules and poreach's controller run the thermostat on the same random numbers.

addpath(fullfile(fileparts(mfilename('fullpath')), 'support'));
demo_start();

[problem, b0] = poreach_example('thermostat');
sol = poreach_solve(problem, b0);

% A policy maps readings to actions (2 heats), with a column for each run. There is no reading
% at time 0, where this one goes by the initial mean. The Kalman rules keep their estimate in
% the memory that the simulator hands back to them; see support/kalman_rule.m.
on_reading = @(y, yq, t) 1 + (y < 19.75 | (t == 0 & b0.mu < 19.75));
on_estimate = @(level) @(y, yq, t, memory) kalman_rule(y, yq, t, memory, problem.model, b0, level);
policies = {sol, on_reading, on_estimate(19.75), on_estimate(19.3)};
names = {'poreach', 'reading < 19.75', 'Kalman < 19.75', 'Kalman < 19.3'};

fprintf('Keeping a room in [17.5, 22] for %d steps.\n\n', problem.horizon);
poreach_compare(problem, b0, policies, 'names', names, 'runs', 5e4);

% The middle of the safe set is the wrong threshold, since heating is faster than cooling and
% the heater may stay on. The failures show it.
fprintf('\nShare of the failures that were too hot:\n');
failed = zeros(numel(policies), problem.horizon + 1);
for i = 1:numel(policies)
    r = poreach_simulate(problem, b0, 'policy', policies{i}, 'runs', 2e4, 'failures', true);
    failed(i, :) = cumsum(r.failed_at) / r.runs;
    fprintf('  %-16s %.2f\n', names{i}, mean(r.failures.x > 22));
end
fprintf(['\nA well-tuned threshold comes close here. poreach needs no tuning, and\n', ...
         'poreach_certify shows how little any other rule could still gain.\n']);

fig = demo_figure(800, 450);
curves = plot(0:problem.horizon, failed');
set(curves(4), 'linestyle', '--');
grid on;
xlabel('time step');
ylabel('share of runs that have failed');
title('Thermostat: threshold rules and poreach on the same noise');
legend(names, 'location', 'northwest');
demo_save(fig, 'baselines');
