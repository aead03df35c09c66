#pragma once

#include <QFrame>

class QLabel;
class QPushButton;
class QSpinBox;

namespace cutscope {

// Stands above a focused drawing: it says what is left out, sets the depth, and leads back.
class DrawingBanner : public QFrame {
    Q_OBJECT

public:
    explicit DrawingBanner(QWidget* parent);

    // It hides when there is nothing to say.
    void setFocusText(const QString& text);
    // A slice has no depth. With `mayGoBack` it stands in for the pane's own.
    void setSliceText(const QString& text, bool mayGoBack);
    int depth() const;
    void setDepth(int depth);

Q_SIGNALS:
    void depthChanged();
    void dismissed();
    void backRequested();

private:
    QLabel* m_text;
    QSpinBox* m_depth;
    QPushButton* m_back;
};

} // namespace cutscope
