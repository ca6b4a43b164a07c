function sol = sampled_solve(problem, b0, varargin)
    % A quick, quiet solve on sampled nodes; later options override these.
    options = struct('nodes', 'sampled', 'beliefs', 256, 'tolerance', 0.015, 'verbose', false);
    for k = 1:2:numel(varargin)
        options.(varargin{k}) = varargin{k + 1};
    end
    sol = poreach_solve(problem, b0, options);
end
