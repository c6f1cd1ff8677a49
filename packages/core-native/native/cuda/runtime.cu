// The real device, through the CUDA runtime. That is linked statically, and looks for the driver
// only when it is first called, so the addon loads without one.
#include <cuda_runtime.h>

#include "cuda/offload.hpp"

namespace chert::cuda {
namespace {

template <class K>
__global__ void __launch_bounds__(blockThreads) runKernel(const K kernel) {
  __shared__ Word shared[sharedWords];
  Thread thread{blockIdx.x, threadIdx.x, shared, {}};
  for (size_t phase = 0; phase < kernel.phases(); phase++) {
    if (phase > 0) __syncthreads();
    kernel.run(thread, phase);
  }
}

void check(cudaError_t status, const char* call) {
  if (status != cudaSuccess)
    throw DeviceError(std::string(call) + ": " + cudaGetErrorString(status));
}

/// The first GPU that is visible. Everything goes to its default stream, which keeps the order.
class Gpu : public Device {
 public:
  Gpu() {
    int count = 0;
    check(cudaGetDeviceCount(&count), "cudaGetDeviceCount");
  }

  void* allocate(size_t bytes) override {
    void* memory = nullptr;
    check(cudaMalloc(&memory, bytes), "cudaMalloc");
    return memory;
  }

  /// A buffer may go while a launch that reads it is still running.
  void release(void* memory) noexcept override {
    cudaDeviceSynchronize();
    cudaFree(memory);
  }

  void upload(void* to, const void* from, size_t bytes) override {
    check(cudaMemcpy(to, from, bytes, cudaMemcpyHostToDevice), "cudaMemcpy");
  }

  void download(void* to, const void* from, size_t bytes) override {
    check(cudaMemcpy(to, from, bytes, cudaMemcpyDeviceToHost), "cudaMemcpy");
    check(cudaGetLastError(), "a kernel");
  }

  void launch(const Kernel& any) override {
    std::visit(
        [](const auto& kernel) { runKernel<<<unsigned(kernel.blocks()), blockThreads>>>(kernel); },
        any);
    check(cudaGetLastError(), "a launch");
  }
};

[[maybe_unused]] const bool installed = [] {
  installDevice([]() -> std::unique_ptr<Device> { return std::make_unique<Gpu>(); });
  return true;
}();

}  // namespace
}  // namespace chert::cuda
