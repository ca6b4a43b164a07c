function [value, note, changed] = damage(value, note)
    % DAMAGE  Spoil one randomly chosen part of a value, at any depth, drawing on rand.
    %   note (a char row) names the value, and comes back with the path to the part and the harm.
    %   changed is false if the harm left the part as it was.
    if isstruct(value) && ~isempty(value) && numfields(value) > 0 && rand() < 0.95
        names = fieldnames(value);
        name = names{pick_part(struct2cell(value(1)))};
        k = randi(numel(value));
        note = [note, '.', name];
        if rand() < 0.04
            value = rmfield(value, name);
            note = [note, ': missing'];
            changed = true;
        else
            [value(k).(name), note, changed] = damage(value(k).(name), note);
        end
    elseif iscell(value) && ~isempty(value) && rand() < 0.9
        k = pick_part(value);
        [value{k}, note, changed] = damage(value{k}, sprintf('%s{%d}', note, k));
    else
        harms = any_harms();
        if (isnumeric(value) || islogical(value)) && ~isempty(value) && rand() < 0.85
            harms = number_harms();
        end
        harm = harms{randi(numel(harms))};
        sound = value;
        value = harm(value);
        changed = ~(strcmp(class(value), class(sound)) && issparse(value) == issparse(sound) && ...
                    isequaln(value, sound));
        note = [note, ': ', func2str(harm)];
    end
end

function k = pick_part(parts)
    % Containers hold most of the fields, so they are picked more often.
    holds = cellfun('isclass', parts(:), 'struct') | ...
        (cellfun('isclass', parts(:), 'cell') & ~cellfun('isempty', parts(:)));
    share = cumsum(1 + 4 * holds);
    k = find(rand() * share(end) <= share, 1);
end

function harms = any_harms()
    harms = {@(x) [], @(x) {}, @(x) {x}, @(x) 'text', @(x) struct(), @(x) struct('a', {}), ...
             @(x) @sin, @(x) 1, @(x) NaN, @(x) true, @(x) twice(x), @(x) shorter(x)};
end

function harms = number_harms()
    harms = {@(x) one(x, NaN), @(x) one(x, Inf), @(x) one(x, -Inf), @(x) one(x, 0), ...
             @(x) one(x, -1), @(x) one(x, 0.5), @(x) one(x, max(x(:)) + 1), @(x) one(x, 1000), ...
             @(x) one(x, 2^31), @(x) one(x, 2^62), @(x) one(x, 1e300), @(x) one(x, -1e300), ...
             @(x) every(x, NaN), @(x) every(x, Inf), @(x) every(x, 0), @(x) every(x, 1e300), ...
             @(x) every(x, 1e-300), @(x) -x, @(x) 3 * x, @(x) x + 1, ...
             @single, @double, @int32, @uint8, @(x) x ~= 0, @(x) double(x) + 1i, ...
             @(x) sparse(double(x(:, :))), @(x) x(:, :)', @(x) x(:), @(x) twice(x), ...
             @(x) cat(1, x, x), @(x) cat(3, x, x), @(x) shorter(x), @(x) x(2:end, :, :, :), ...
             @(x) x(:, [], :, :), @(x) x(:, :, []), @(x) x(1)};
end

function x = one(x, number)
    x = x + 0;  % a logical cannot hold NaN
    x(randi(numel(x))) = number;
end

function x = every(x, number)
    x = x + 0;
    x(:) = number;
end

function x = twice(x)
    if ~isa(x, 'function_handle')
        x = cat(2, x, x);
    end
end

function x = shorter(x)
    if ~isa(x, 'function_handle')
        x = x(:, 1:end - 1, :, :);
    end
end
