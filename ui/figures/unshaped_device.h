#pragma once

#include <QPaintDevice>
#include <QSize>

#include <memory>

class QPainter;

namespace hopstep {

/// Passes all painting on to another painter, but sets text in each character's ordinary glyph.
///
/// Typefaces such as Inter swap in raised forms of = + ( ) beside digits and capitals. Qt's PDF writer knows no
/// character for those, so a formula could be neither found nor copied.
class UnshapedDevice : public QPaintDevice {
public:
    /// Painting is relative to the transform that `target` has now.
    UnshapedDevice(QPainter& target, QSize size);
    ~UnshapedDevice() override;

    QPaintEngine* paintEngine() const override { return m_engine.get(); }

protected:
    int metric(PaintDeviceMetric metric) const override;

private:
    std::unique_ptr<QPaintEngine> m_engine;
    QSize m_size;
};

} // namespace hopstep
