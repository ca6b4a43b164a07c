% The thermostat with all the choices of Lesser and Oishi together: 40 beliefs drawn uniformly,
% one set for all times; 20 components; an indicator fitted from below; L2 reduction; and the
% alpha-functions of time 0 as a stationary policy. The paper reports about 8 hours for this.
addpath(fullfile(fileparts(mfilename('fullpath')), 'support'));
demo_start();
[problem, b0] = poreach_example('thermostat');

sol = poreach_solve(problem, b0, 'method', 'mixture', 'beliefs', 40, 'components', 20, ...
                    'sampling', 'uniform', 'indicator', 'below', 'reduction', 'l2');
fprintf('Solved in %.2f s.\n', sol.info.seconds);

%% The value against the stationary policy, from several initial means
% As in the paper, 200 runs each. An indicator from below makes the value err low; the error
% that the solver states comes from evaluating the same controller on a finer, unbiased fit.
means = 17.75:0.5:21.75;
starts = poreach_belief(means, 0.1);
[p, u, info] = poreach_value(sol, starts);
r = poreach_simulate(sol, starts, 'runs', 200, 'policy', 'stationary');
heater = {'off', 'on'};
fprintf('%6s %7s %7s %10s %15s  %s\n', 'mean', 'value', 'error', 'simulated', '99 % interval', ...
        'heater');
for k = 1:numel(means)
    fprintf('%6.2f %7.3f %7.3f %10.3f  [%.3f, %.3f]  %s\n', means(k), p(k), info.error(k), ...
            r.probability(k), r.interval(k, :), heater{u(k)});
end

%% Beside the package's defaults for the same method
usual = poreach_value(poreach_solve(problem, b0, 'method', 'mixture'), starts);
fig = demo_figure(640, 400);
hold('on');
plot(means, p, '-', 'color', [0.85 0.37 0.01], 'linewidth', 3);
plot(means, usual, '--', 'color', [0.12 0.38 0.68], 'linewidth', 2);
plot(means, r.probability, 'ko', 'markersize', 5);
plot([means; means], r.interval', 'k-', 'linewidth', 1);
legend('value, with the paper''s choices', 'value, with the defaults', ...
       'stationary policy, 200 runs, 99 % interval', 'location', 'south');
legend('boxoff');
axis([17.5 22 0.2 1]);
grid('on');
xlabel('initial mean temperature (degrees Celsius)');
ylabel('probability of staying safe');
title('The paper''s choices, T = 20');
demo_save(fig, 'paper_value');
