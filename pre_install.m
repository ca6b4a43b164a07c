function pre_install(~)
    % PRE_INSTALL  Build the gateways; `pkg install` calls this in the package's root.
    %   The build has a folder of its own, so that nothing is taken over from a checkout
    %   that was built with other switches or for another Octave.
    build = 'build/install';
    mkoctfile = fullfile(feval('__octave_config_info__', 'bindir'), 'mkoctfile');
    command = sprintf('make BUILD=%s MKOCTFILE="%s" clean all 2>&1', build, mkoctfile);
    [status, output] = system(command);
    if status ~= 0
        error('poreach:install:build', ...
              ['poreach: the gateways did not build. They need GNU make, a C11 compiler and ' ...
               'mkoctfile (on Debian: apt-get install make gcc octave-dev).\n%s'], output);
    end
end
