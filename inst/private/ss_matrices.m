function [A, B, C, D, Ts] = ss_matrices(who, sys)
    % The matrices and sample time of an ss object; Ts is 0 in continuous time, and negative
    % if the model is discrete with no sample time stated.

    if ~isa(sys, 'ss')
        raise(who, 'type', ['sys must be an ss object, but got %s. Convert it with ss(), ', ...
                            'and state W and the sets in that model''s coordinates.'], ...
              describe_value(sys));
    end
    [A, B, C, D, E, Ts] = dssdata(sys);
    A = check_real(who, 'sys.a', A, [NaN NaN]);
    B = check_real(who, 'sys.b', B, [NaN NaN]);
    C = check_real(who, 'sys.c', C, [NaN NaN]);
    D = check_real(who, 'sys.d', D, [NaN NaN]);
    if ~isempty(E) && ~isequal(E, eye(size(A)))
        if ~(rcond(E) > eps)
            raise(who, 'descriptor', ['sys must have an invertible E, but its E is singular. ', ...
                                      'Eliminate the algebraic states first.']);
        end
        A = E \ A;
        B = E \ B;
    end
end
