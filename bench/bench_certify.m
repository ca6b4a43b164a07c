function bench_certify()
    % The width and time of certificates, and an audit of 200 random models.
    for known = certified_cases()
        [seconds, c] = certify_example(known.name);
        holds = c.lower <= known.ceiling + 3e-4 && c.upper >= known.best;
        show(['certify ', known.name], c, holds, seconds, 5, known.ceiling - known.best + 1e-3);
    end
    [seconds, c] = certify_example('thermostat', 'tolerance', 5e-4);
    show('certify thermostat to 5e-4', c, c.upper >= 0.90470, seconds, 60, 5e-4);
    [seconds, c] = certify_example('rooms-2');
    show('certify rooms-2', c, c.lower <= 0.9487 && c.upper >= 0.9487, seconds, [], 0.015);
    audit(200, 1e5);
end

function [seconds, c] = certify_example(name, varargin)
    [problem, b0] = poreach_example(name);
    sol = poreach_solve(problem, b0, 'verbose', false);
    [seconds, c] = bench_time(@() poreach_certify(sol, b0, varargin{:}), 1);
end

function show(label, c, holds, seconds, most_seconds, widest)
    note = sprintf('[%.5f, %.5f], delay %d', c.lower, c.upper, numel(c.upper_by_delay) - 1);
    if ~holds
        note = [note, '; MISSED: contradicts the known value'];
    end
    bench_row(label, 'seconds', seconds, 'most_seconds', most_seconds, ...
              'error', c.upper - c.lower, 'most_error', widest, 'note', note);
end

function audit(models, runs)
    began = tic();
    faults = {};
    widths = zeros(1, models);
    for seed = 1:models
        [found, c] = audit_certificate(seed, runs, 'delay', 2);
        faults = [faults, found];
        widths(seed) = c.upper - c.lower;
    end
    note = sprintf('%d faults; width: median %.1e, largest %.1e', numel(faults), ...
                   median(widths), max(widths));
    if ~isempty(faults)
        note = [note, '; MISSED', sprintf('\n  %s', faults{:})];
    end
    bench_row(sprintf('certify %d random models', models), 'seconds', toc(began), 'note', note);
end
