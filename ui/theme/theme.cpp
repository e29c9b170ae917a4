#include "ui/theme/theme.h"

namespace hopstep {

const Theme& Theme::light() {
    static const Theme theme{.paper = 0xffffff,
                             .panel = 0xf5f7fa,
                             .border = 0xdde2ea,
                             .text = 0x1b2230,
                             .muted = 0x5a6577,
                             .link = 0x98a3b3,
                             .accent = 0x0a60b4,
                             .accentSoft = 0xe1edfa,
                             .onAccent = 0xffffff,
                             .changed = 0xa34e00,
                             .changedSoft = 0xfdeccf,
                             .alarm = 0xb3231b,
                             .alarmSoft = 0xfce4e1,
                             .series = {0x0a60b4, 0xb85c00, 0x00805f, 0xa8458c, 0x4a4a4a}};
    return theme;
}

const Theme& Theme::dark() {
    static const Theme theme{.paper = 0x161b24,
                             .panel = 0x1e2531,
                             .border = 0x343e4f,
                             .text = 0xe9edf4,
                             .muted = 0xa2adbf,
                             .link = 0x66738a,
                             .accent = 0x6cb2f7,
                             .accentSoft = 0x1f3852,
                             .onAccent = 0x0b1420,
                             .changed = 0xffbd61,
                             .changedSoft = 0x47341a,
                             .alarm = 0xff9087,
                             .alarmSoft = 0x4d2323,
                             .series = {0x6cb2f7, 0xffbd61, 0x4fd1a5, 0xe79ad3, 0xd0d5dd}};
    return theme;
}

const Theme& Theme::highContrast() {
    static const Theme theme{.paper = 0x000000U,
                             .panel = 0x000000U,
                             .border = 0xffffff,
                             .text = 0xffffff,
                             .muted = 0xdcdcdc,
                             .link = 0xc4c4c4,
                             .accent = 0x5ce1ff,
                             .accentSoft = 0x003347,
                             .onAccent = 0x000000U,
                             .changed = 0xffe53d,
                             .changedSoft = 0x3b3200,
                             .alarm = 0xffa39b,
                             .alarmSoft = 0x4a0a05,
                             .series = {0x5ce1ff, 0xffe53d, 0x6dffb0, 0xffa8f0, 0xffffff}};
    return theme;
}

const Theme& Theme::print() {
    static const Theme theme{.paper = 0xffffff,
                             .panel = 0xf4f4f4,
                             .border = 0x9a9a9a,
                             .text = 0x000000U,
                             .muted = 0x555555,
                             .link = 0x8a8a8a,
                             .accent = 0x000000U,
                             .accentSoft = 0xececec,
                             .onAccent = 0xffffff,
                             .changed = 0x000000U,
                             .changedSoft = 0xd6d6d6,
                             .alarm = 0x000000U,
                             .alarmSoft = 0xffffff,
                             .series = {0x000000U, 0x606060, 0x000000U, 0x606060, 0x000000U}};
    return theme;
}

} // namespace hopstep
