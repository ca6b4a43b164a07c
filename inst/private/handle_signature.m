function signature = handle_signature(plan, fun, nq, nu)
    % The values of fun(x, q, u) over a plan's domain, one column for each (q, u). Pairs with equal
    % columns share their tables.

    x = plan.origin + plan.basis * spread_points(plan.domain, 2048);
    signature = cell(1, nq * nu);
    for k = 1:nq * nu
        values = fun(x, 1 + mod(k - 1, nq), ceil(k / nq));
        signature{k} = values(:);
    end
    signature = [signature{:}];
end
