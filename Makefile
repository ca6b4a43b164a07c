MKOCTFILE ?= mkoctfile
BUILD ?= build
CFLAGS ?= -O3 -g
FLAGS = -std=c11 -fPIC -fopenmp -fopenmp-simd -fno-math-errno -fno-trapping-math -DPR_X86_PATHS \
  -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Icore -MMD -MP $(CFLAGS)
OCTAVE_FLAGS := $(patsubst -I%,-isystem %,$(shell $(MKOCTFILE) -p INCFLAGS)) -Imex/support
ISA_avx2 = -mavx2 -mfma -DPR_VECTOR_MATH
ISA_avx512 = -mavx512f -mavx512dq -mavx512vl -mavx512bw -mfma -mprefer-vector-width=512 -DPR_VECTOR_MATH
SIMD = $(wildcard core/*_simd.c)
CORE = $(patsubst %.c,$(BUILD)/%.o,$(wildcard core/*.c mex/support/*.c)) \
  $(SIMD:%.c=$(BUILD)/%.avx2.o) $(SIMD:%.c=$(BUILD)/%.avx512.o)

.SECONDARY:
all: $(patsubst mex/%.c,inst/private/%.mex,$(wildcard mex/*.c))

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	@$(CC) $(FLAGS) $(OCTAVE_FLAGS) -c $< -o $@
$(BUILD)/%.avx2.o: %.c
	@mkdir -p $(@D)
	@$(CC) $(FLAGS) $(ISA_avx2) -DPR_ISA=avx2 -c $< -o $@
$(BUILD)/%.avx512.o: %.c
	@mkdir -p $(@D)
	@$(CC) $(FLAGS) $(ISA_avx512) -DPR_ISA=avx512 -c $< -o $@
$(BUILD)/libporeach.a: $(CORE)
	@rm -f $@; $(AR) rcs $@ $^
inst/private/%.mex: $(BUILD)/mex/%.o $(BUILD)/libporeach.a
	@mkdir -p $(@D)
	@$(MKOCTFILE) --mex -o $@ $^ -llapack -lblas -lmvec -lm

-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d)
