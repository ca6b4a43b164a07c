function [problem, b0] = sweep_case(c, fate)
    % SWEEP_CASE  Two independent N(0, 1) steps in [-c, c]: the value is erf(c / sqrt(2))^2.
    %   fate is an optional struct: at the width fate.die the process kills itself, and at
    %   fate.fail it raises an error.
    if nargin > 1 && isfield(fate, 'die') && c == fate.die
        kill(getpid(), 9);
    elseif nargin > 1 && isfield(fate, 'fail') && c == fate.fail
        error('user:broken', 'no plant of width %g%%', c);
    end
    model = poreach_model('A', 0, 'W', 1, 'C', 1, 'V', 1);
    problem = poreach_problem(model, 'safe', [-c c], 'horizon', 2);
    b0 = poreach_belief(0, 0);
end
