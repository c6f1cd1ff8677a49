# Builds the addon under cmake-js or where CHERT_NODE_HEADERS is set, and otherwise the kernels' own
# tests. Setting CMAKE_CUDA_ARCHITECTURES adds the addon's CUDA variant, in cuda/.
cmake_minimum_required(VERSION 3.18)
project(chert LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CHERT_SANITIZE "" CACHE STRING "Sanitizers for the tests, such as address,undefined")
set(CHERT_NODE_HEADERS "" CACHE STRING "The folders with node_api.h and node_api.def")

find_package(Threads REQUIRED)
find_path(GMP_INCLUDE_DIR gmpxx.h HINTS /opt/homebrew/include REQUIRED)
find_library(GMP_LIBRARY gmp HINTS /opt/homebrew/lib REQUIRED)

# The double lanes rely on each product being rounded as written, so nothing may be fused.
add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-Wall;-Wextra;-ffp-contract=off>")
if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  # native/boundary/allocation.cpp must be told the size of each block that is freed.
  add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-fsized-deallocation>")
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC 12 reports the deliberately undefined operands inside its own AVX-512 intrinsics.
  add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-Wno-maybe-uninitialized;-Wno-uninitialized>")
endif()
if(WIN32)
  add_compile_definitions(_USE_MATH_DEFINES NOMINMAX)
endif()
if(CHERT_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=${CHERT_SANITIZE} -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${CHERT_SANITIZE})
endif()

# The table of Conway polynomials becomes part of the library, so that only those who use it read it.
set(conway ${CMAKE_CURRENT_SOURCE_DIR}/native/fq/conway.bin)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${conway})
file(READ ${conway} conway_bytes HEX)
string(REGEX REPLACE "(..)" "0x\\1," conway_bytes "${conway_bytes}")
file(CONFIGURE OUTPUT generated/conway.inc CONTENT "${conway_bytes}")

file(GLOB_RECURSE kernel_sources CONFIGURE_DEPENDS native/*.cpp)
list(FILTER kernel_sources EXCLUDE REGEX "/native/(boundary|kernels|node|tests)/")
add_library(kernels STATIC ${kernel_sources})
target_include_directories(kernels PUBLIC native ${GMP_INCLUDE_DIR})
target_include_directories(kernels PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
target_link_libraries(kernels PUBLIC ${GMP_LIBRARY} Threads::Threads)
# Parsing these would take most of the time of most units.
set(common_headers <algorithm> <array> <bit> <cmath> <functional> <memory> <numeric> <optional>
  <span> <stdexcept> <string> <vector> <gmpxx.h>)
target_precompile_headers(kernels PRIVATE ${common_headers})

function(add_addon name)
  add_library(${name} MODULE ${ARGN})
  # A platform package has GMP beside the addon.
  set_target_properties(${name} PROPERTIES OUTPUT_NAME chert PREFIX "" SUFFIX ".node"
    BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>")
  target_link_libraries(${name} PRIVATE adapter kernels ${CMAKE_JS_LIB})
  # On each system, the addon's operators new and delete serve the addon and nothing else.
  if(APPLE)
    target_link_options(${name} PRIVATE -undefined dynamic_lookup
      "LINKER:-unexported_symbol,__Zn*" "LINKER:-unexported_symbol,__Zd*")
  elseif(WIN32)
    target_link_libraries(${name} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/libnode.a -static)
  else()
    # Node unloads an addon when the last worker that uses it exits, but the pool's threads run on.
    target_link_options(${name} PRIVATE -Wl,-z,nodelete -Wl,-Bsymbolic-functions)
  endif()
endfunction()

if(CMAKE_JS_VERSION OR CHERT_NODE_HEADERS)
  file(GLOB adapter_sources CONFIGURE_DEPENDS
    native/boundary/*.cpp native/kernels/*.cpp native/node/*.cpp)
  add_library(adapter OBJECT ${adapter_sources})
  target_include_directories(adapter SYSTEM PRIVATE ${CMAKE_JS_INC} ${CHERT_NODE_HEADERS})
  target_compile_definitions(adapter PRIVATE NAPI_VERSION=8)
  target_link_libraries(adapter PUBLIC kernels)
  target_precompile_headers(adapter PRIVATE ${common_headers})
  if(WIN32)
    # With MinGW. MSVC has no 128-bit integers.
    find_file(NODE_EXPORTS node_api.def HINTS ${CHERT_NODE_HEADERS} REQUIRED)
    execute_process(COMMAND ${CMAKE_DLLTOOL} -d ${NODE_EXPORTS} -l libnode.a
      WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  endif()
  add_addon(chert)
  if(CMAKE_CUDA_ARCHITECTURES)
    enable_language(CUDA)
    # CMake before 3.25.2 knows no flag for CUDA's C++20.
    set(CMAKE_CUDA20_EXTENSION_COMPILE_OPTION -std=c++20)
    add_addon(chert-cuda native/cuda/runtime.cu)
    set_target_properties(chert-cuda PROPERTIES
      LIBRARY_OUTPUT_DIRECTORY cuda CUDA_RUNTIME_LIBRARY Static EXCLUDE_FROM_ALL ON)
    # This lets device code call the constexpr functions that the host uses.
    target_compile_options(chert-cuda PRIVATE --expt-relaxed-constexpr)
  endif()
else()
  find_package(doctest REQUIRED)
  find_library(GMPXX_LIBRARY gmpxx HINTS /opt/homebrew/lib REQUIRED) # To print failed values.
  file(GLOB test_sources CONFIGURE_DEPENDS native/tests/*.cpp)
  add_executable(kernel-tests ${test_sources})
  target_link_libraries(kernel-tests PRIVATE kernels ${GMPXX_LIBRARY} doctest::doctest)
endif()
