# Builds the addon under cmake-js, and the kernels' own tests under plain CMake.
cmake_minimum_required(VERSION 3.18)
project(chert LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CHERT_SANITIZE "" CACHE STRING "Sanitizers for the tests, such as address,undefined")

find_package(Threads REQUIRED)
find_path(GMP_INCLUDE_DIR gmpxx.h HINTS /opt/homebrew/include REQUIRED)
find_library(GMP_LIBRARY gmp HINTS /opt/homebrew/lib REQUIRED)

# The double lanes rely on each product being rounded as written, so nothing may be fused.
add_compile_options(-Wall -Wextra -ffp-contract=off)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC 12 reports the deliberately undefined operands inside its own AVX-512 intrinsics.
  add_compile_options(-Wno-maybe-uninitialized -Wno-uninitialized)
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
list(FILTER kernel_sources EXCLUDE REGEX "/native/(bindings|tests)/")
add_library(kernels STATIC ${kernel_sources})
target_include_directories(kernels PUBLIC native ${GMP_INCLUDE_DIR})
target_include_directories(kernels PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
target_link_libraries(kernels PUBLIC ${GMP_LIBRARY} Threads::Threads)

if(CMAKE_JS_VERSION)
  file(GLOB binding_sources CONFIGURE_DEPENDS native/bindings/*.cpp)
  add_library(chert SHARED ${binding_sources} ${CMAKE_JS_SRC})
  set_target_properties(chert PROPERTIES PREFIX "" SUFFIX ".node")
  target_include_directories(chert SYSTEM PRIVATE ${CMAKE_JS_INC})
  target_compile_definitions(chert PRIVATE
    NAPI_VERSION=8 NAPI_CPP_EXCEPTIONS NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS)
  target_link_libraries(chert PRIVATE kernels ${CMAKE_JS_LIB})
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    # Node unloads an addon when the last worker that uses it exits, but the pool's threads run on.
    target_link_options(chert PRIVATE -Wl,-z,nodelete)
  endif()
else()
  find_package(doctest REQUIRED)
  find_library(GMPXX_LIBRARY gmpxx HINTS /opt/homebrew/lib REQUIRED) # To print failed values.
  file(GLOB test_sources CONFIGURE_DEPENDS native/tests/*.cpp)
  add_executable(kernel-tests ${test_sources})
  target_link_libraries(kernel-tests PRIVATE kernels ${GMPXX_LIBRARY} doctest::doctest)
endif()
