#include "tui/quiz_screen.h"
Leaving quiz_screen_run_fresh(Screen *screen, const Algorithm *algorithm){(void)screen;(void)algorithm;return LEAVE_FOR_MENU;}
