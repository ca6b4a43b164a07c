function agent = user_agent(who, policy, batched, model)
    % An agent for simulate_batch from a user's handle, [u, memory] = policy(y, yq, t, memory).
    %   A batched handle is called once a step for all runs; any other, once for each run.

    % A handle gets as many arguments as it declares, and keeps a memory only if it takes one.
    try
        taken = nargin(policy);
    catch
        taken = -1;  % built in or not found: the first call tells which
    end
    if taken < 0 || taken > 4
        taken = 4;
    end
    call = struct('who', who, 'policy', policy, 'taken', taken, 'actions', model.actions);

    if batched
        advance = @(memory, t, y, yq) call_policy(call, memory, t, y, yq);
        agent = struct('advance', advance, 'select', []);
        agent.start = @(~, R) advance([], 0, NaN(model.outputs, R), NaN(1, R));
    else
        advance = @(memories, t, y, yq) call_each(call, memories, t, y, yq);
        agent = struct('advance', advance, 'select', @(memories, keep) memories(keep));
        agent.start = @(~, R) advance(cell(1, R), 0, NaN(model.outputs, R), NaN(1, R));
        agent.eager = true;
    end
end

function [memories, u] = call_each(call, memories, t, y, yq)
    u = zeros(size(yq));
    for j = 1:numel(yq)
        [memories{j}, u(j)] = call_policy(call, memories{j}, t, y(:, j), yq(j));
    end
end

function [memory, u] = call_policy(call, memory, t, y, yq)
    try
        if call.taken == 4
            [u, memory] = call.policy(y, yq, t, memory);
        else
            given = {y, yq, t};
            u = call.policy(given{1:call.taken});
        end
    catch failure
        raise(call.who, 'policy', ['the policy failed at time %d, on a y of size %s: %s\nIts ', ...
                                   'form is [u, memory] = policy(y, yq, t, memory), or u = ', ...
                                   'policy(y, yq, t). At time 0, y and yq are NaN.'], ...
              t, describe_size(size(y)), failure.message);
    end
    % One action is never spread over a batch: it may come from an `if` on all the runs at once.
    if ~(isnumeric(u) || islogical(u)) || ~isreal(u) || ~isvector(u) || numel(u) ~= numel(yq)
        raise(call.who, 'policy', ['the policy must return %d action(s), one for each column ', ...
                                   'of y, but gave %s at time %d. If it handles one run at a ', ...
                                   'time, give ''batched'', false.'], ...
              numel(yq), describe_value(u), t);
    end
    u = full(double(reshape(u, 1, [])));
    bad = find(u ~= fix(u) | u < 1 | u > call.actions, 1);
    if ~isempty(bad)
        raise(call.who, 'policy', ['the policy must return actions from 1 to %d, but gave %g ', ...
                                   'at time %d. Return the index of the action, not its ', ...
                                   'input. At time 0, y and yq are NaN.'], call.actions, u(bad), t);
    end
end
