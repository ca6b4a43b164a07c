function method = solver_method(name)
    % The struct of function handles by which a method meets the solver and the controller.
    % NAME is 'gauss', 'sampled' or 'mixture'; docs/architecture.md describes each handle.
    persistent known
    try
        method = known.(name);
    catch
        switch check_choice('poreach_solve', 'space.method', name, {'gauss', 'sampled', 'mixture'})
            case 'gauss'
                known.(name) = method_gauss();
            case 'sampled'
                known.(name) = method_sampled();
            otherwise
                known.(name) = method_mixture();
        end
        method = known.(name);
    end
end
