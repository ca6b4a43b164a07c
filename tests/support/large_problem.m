function [problem, b0] = large_problem(n, T, varargin)
    % LARGE_PROBLEM  A stable plant in a box, with n states and horizon T, to be made large.
    %   Further name-value pairs go to poreach_model, in place of its two actions or its sensor.
    model = poreach_model('A', 0.9 * eye(n), 'W', 0.25, 'C', eye(n), 'V', 0.25, ...
                          'B', ones(n, 1), 'inputs', [-0.3 0.3], varargin{:});
    problem = poreach_problem(model, 'safe', [-2 2] .* ones(n, 1), 'horizon', T);
    b0 = poreach_belief(zeros(n, 1), 0.1);
end
