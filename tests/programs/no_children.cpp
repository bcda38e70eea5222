// For LD_PRELOAD. It plays a Linux that has no /proc/PID/task/TID/children.
#include <cerrno>
#include <cstring>

#include <linux/fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

extern "C" int open64(const char* path, int flags, int mode) {
    if (std::strstr(path, "/children")) {
        errno = ENOENT;
        return -1;
    }
    return int(syscall(SYS_openat, AT_FDCWD, path, flags, mode));
}
