// What the launch plans need of a GPU, or of something that stands in for one.
#pragma once

#include <memory>
#include <stdexcept>

#include "cuda/kernels.hpp"

namespace chert::cuda {

struct DeviceError : std::runtime_error {
  using runtime_error::runtime_error;
};

/// Operations take effect in order. Any of them may throw the DeviceError of an earlier launch.
class Device {
 public:
  virtual ~Device() = default;

  virtual void* allocate(size_t bytes) = 0;
  virtual void release(void* memory) noexcept = 0;
  virtual void upload(void* to, const void* from, size_t bytes) = 0;
  virtual void download(void* to, const void* from, size_t bytes) = 0;
  virtual void launch(const Kernel& kernel) = 0;
};

/// An array in a device's memory.
template <class T>
class Buffer {
 public:
  Buffer(Device& device, size_t count)
      : device_(device), data_(static_cast<T*>(device.allocate(count * sizeof(T)))) {}
  Buffer(Device& device, std::span<const T> items) : Buffer(device, items.size()) {
    device.upload(data_, items.data(), items.size_bytes());
  }
  Buffer(const Buffer&) = delete;
  ~Buffer() { device_.release(data_); }

  T* data() const { return data_; }
  void copyTo(std::span<T> out) const { device_.download(out.data(), data_, out.size_bytes()); }

 private:
  Device& device_;
  T* data_;
};

}  // namespace chert::cuda
