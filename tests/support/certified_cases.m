function cases = certified_cases()
    % The one-state examples, each with two figures from an independent solver.
    %   best      the value of a real controller
    %   ceiling   the bound for learning the state two steps late
    %   That solver cut continuous sensors into cells, which lowers both by about 1e-4.

    table = {'thermostat-5', 0.98296, 0.98308; 'thermostat', 0.90470, 0.90579
             'thermostat-cold', 0.80964, 0.81060; 'thermostat-hot', 0.70740, 0.70807
             'quiet', 0.99748, 0.99787; 'half-degree', 0.90211, 0.90349
             'one-bit', 0.88254, 0.88956; 'hidden-mode', 0.79709, 0.79807
             'noisy-mode', 0.79776, 0.79881; 'cut-out', 0.91567, 0.91625
             'warm-up', 0.67724, 0.67808; 'funnel', 0.73267, 0.73481
             'look-or-act', 0.99199, 0.99201; 'two-lanes', 0.37777, 0.41198};
    cases = cell2struct(table, {'name', 'best', 'ceiling'}, 2)';
end
